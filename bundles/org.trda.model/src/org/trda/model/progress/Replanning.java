package org.trda.model.progress;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trda.core.estimation.planning.ConfidentSolver;
import org.trda.core.estimation.planning.Learning;
import org.trda.core.estimation.planning.LowerLimits;
import org.trda.core.estimation.planning.NoGrowth;
import org.trda.core.estimation.posterior.Evidence;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.optimal.OptimalSolver;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;

/** Plans on estimates that may be wrong: with the model's confidence, hours where no growth shows, and hours to learn from. */
public final class Replanning {
    /** @param hedged whether the plan leaves the optimum, to test modules of which too little is known */
    public record Result(Solution solution, boolean hedged) {}

    private Replanning() {}

    /** @param problem the model's open phases, under its planning curves */
    public static Result solve(
            SystemModel model, Problem problem, Solver solver, SolverSettings settings, Progress progress)
            throws NoPlanException {
        Estimation estimation = Estimation.of(model);
        List<SoftwareModule> modules = Models.modules(model);
        Double confidence = model.getConfidence();
        Solver planner = confidence == null ? solver : new ConfidentSolver(solver, estimation.posteriors(), confidence);
        Solution solution = planner.solve(problem, settings, progress);
        LowerLimits again = new LowerLimits(planner, settings, progress.part(1, 1));

        Map<Integer, Evidence> needed = new HashMap<>();
        for (int i = 0; i < modules.size(); i++) {
            if (!Estimation.hasSpare(modules.get(i))) {
                needed.put(i, estimation.evidence(modules.get(i)));
            }
        }
        // A target asks by itself for the hours that such modules need.
        Problem limited = problem.goal().seeksTarget() ? problem : NoGrowth.withLeastHours(problem, needed, solution);
        Solution given =
                limited == problem ? solution : again.solve(limited, solution).orElse(solution);
        if (given != solution) {
            given = withNotes(
                    given,
                    List.of("Modules whose failures do not clearly thin out get hours in line with their failures."
                            + " The best plan for the present estimates would give them fewer."));
        }

        // DE-TRDAA's phases stay as the paper makes them.
        if (solver instanceof OptimalSolver) {
            double[] doubts = modules.stream()
                    .mapToDouble(module -> estimation.evidence(module).log().end() > 0 ? 0 : module.getUncertainty())
                    .toArray();
            Problem solved = given == solution ? problem : limited;
            // The first plan keeps the totals of the optimum for the user's own figures; a later one may give some up.
            given = PhaseEdits.closedCount(model) == 0
                    ? Learning.withinOptimum(solved, doubts, given)
                    : Learning.withLowerLimits(solved, doubts, given, again);
        }
        return new Result(
                withNotes(given, estimation.warnings()),
                !Arrays.equals(given.plan().totals(), solution.plan().totals()));
    }

    private static Solution withNotes(Solution solution, List<String> first) {
        return solution.withNotes(
                Stream.concat(first.stream(), solution.notes().stream()).toList());
    }
}
