package org.trda.core.solver.evolution;

import java.util.List;
import java.util.Optional;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.Scheduler;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Shortfall;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.optimal.OptimalSolver;

/** DE-TRDAA, its plan set against the bound that the optimal solver proves. */
public final class EvolutionSolver implements Solver {
    @Override
    public String id() {
        return "de";
    }

    @Override
    public String label() {
        return "DE-TRDAA";
    }

    @Override
    public Solution solve(Problem problem, SolverSettings settings, Progress progress) throws NoPlanException {
        double share = problem.hasPins() ? 0.4 : 0.8;
        EvolutionRun run = EvolutionRun.of(problem, settings, progress.part(0, share));
        Plan plan = planOf(run, problem);
        Outcome outcome = problem.evaluate(plan);
        Optional<Outcome> unpinned = Optional.empty();
        if (problem.hasPins()) {
            Problem free = problem.withoutPins();
            unpinned = Optional.of(
                    free.evaluate(planOf(EvolutionRun.of(free, settings, progress.part(share, 0.8)), free)));
        }
        Proof proof = OptimalSolver.prove(problem, progress.part(0.8, 0.9));
        Optional<Shortfall> shortfall = problem.goal().isMetBy(outcome)
                ? Optional.empty()
                : Optional.of(OptimalSolver.shortfall(problem, progress.part(0.9, 1)));
        Solution solution = new Solution(plan, outcome, proof, shortfall, run.front(), List.of());
        return unpinned.map(free -> solution.withUnpinned(problem.goal(), free)).orElse(solution);
    }

    /** The paper's phases stand as evolved. Under windows and pins, which it lacks, they are rid of scraps. */
    private static Plan planOf(EvolutionRun run, Problem problem) {
        return problem.hasPhaseLimits()
                ? Scheduler.spread(
                        problem, run.plan(), new long[problem.modules().size()])
                : run.plan();
    }
}
