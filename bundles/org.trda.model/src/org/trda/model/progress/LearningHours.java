package org.trda.model.progress;

import org.trda.core.estimation.Learning;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.optimal.OptimalSolver;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;

/** Makes an optimal plan yield data on the modules that matter. DE-TRDAA's plans stay as the paper makes them. */
public final class LearningHours {
    private LearningHours() {}

    /** The first plan keeps the totals of the optimum for the user's own figures; a later one may give some up. */
    public static Solution addTo(
            Solution solution, SystemModel model, Problem problem, Solver solver, Progress progress) {
        if (!(solver instanceof OptimalSolver)) {
            return solution;
        }
        double[] doubts = Models.modules(model).stream()
                .mapToDouble(module -> Estimates.log(module).end() > 0 ? 0 : module.getUncertainty())
                .toArray();
        Learning learning = new Learning(problem, doubts, solution);
        return PhaseEdits.closedCount(model) == 0
                ? learning.withinOptimum()
                : learning.withLowerLimits(solver, progress.part(1, 1));
    }
}
