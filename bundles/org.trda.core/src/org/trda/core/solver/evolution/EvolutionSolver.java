package org.trda.core.solver.evolution;

import java.util.List;
import java.util.Optional;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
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
        EvolutionRun run = EvolutionRun.of(problem, settings, progress.part(0, 0.8));
        Outcome outcome = problem.evaluate(run.plan());
        Proof proof = OptimalSolver.prove(problem, progress.part(0.8, 0.9));
        Optional<Shortfall> shortfall = problem.goal().isMetBy(outcome)
                ? Optional.empty()
                : Optional.of(OptimalSolver.shortfall(problem, progress.part(0.9, 1)));
        return new Solution(run.plan(), outcome, proof, shortfall, run.front(), List.of());
    }
}
