package org.trda.core.estimation.planning;

import java.util.Optional;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.SolverSettings;

/** Solves a problem again, with least hours that the user did not ask for. */
public record LowerLimits(Solver solver, SolverSettings settings, Progress progress) {
    /**
     * The proof stays that of the problem without the limits, so their price shows in the distance from the proven best.
     * Empty where they would break the goal.
     */
    public Optional<Solution> solve(Problem limited, Solution optimum) {
        try {
            Solution found = solver.solve(limited, settings.withFrontSize(0), progress);
            if (found.shortfall().isPresent() && optimum.shortfall().isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(new Solution(
                    found.plan(),
                    found.outcome(),
                    optimum.proof(),
                    found.shortfall(),
                    optimum.front(),
                    found.notes(),
                    found.unpinned()));
        } catch (NoPlanException unaffordable) {
            return Optional.empty();
        }
    }
}
