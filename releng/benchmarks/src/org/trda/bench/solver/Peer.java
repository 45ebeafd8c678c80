package org.trda.bench.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;

/**
 * The allocation problem for MOEA Framework's NSGA-II, with its default settings. A gene is a module's hours, up to
 * those that leave it e^−12 of its faults, so that no mutation is wasted on absurd values. Plans over the budget are
 * scaled down to it, so every evaluation is of a feasible plan.
 */
final class Peer extends AbstractProblem {
    static final int EVALUATIONS = 250_000;

    private final Problem problem;

    private Peer(Problem problem) {
        super(problem.modules().size(), 2);
        this.problem = problem;
    }

    /** The non-dominated plans of its last population of 100. */
    static List<Outcome> front(Problem problem) {
        PRNG.setSeed(1);
        List<Outcome> front = new ArrayList<>();
        try (Peer peer = new Peer(problem)) {
            NSGAII algorithm = new NSGAII(peer);
            algorithm.run(EVALUATIONS);
            algorithm.getResult().forEach(solution -> front.add(peer.outcome(solution)));
        }
        return front;
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, 2);
        for (int i = 0; i < numberOfVariables; i++) {
            double useful = 12 / problem.modules().get(i).growth().b();
            solution.setVariable(i, new RealVariable(0, Math.min(problem.budget(), useful)));
        }
        return solution;
    }

    @Override
    @NonNullByDefault({})
    public void evaluate(Solution solution) {
        Outcome outcome = outcome(solution);
        solution.setObjectiveValue(0, -outcome.reliability());
        solution.setObjectiveValue(1, outcome.cost());
    }

    private Outcome outcome(Solution solution) {
        double[] genes = RealVariable.getReal(solution);
        double scale = Math.min(1, problem.budget() / problem.timeRule().hours(problem.structure(), i -> genes[i]));
        long[] totals = new long[genes.length];
        Arrays.setAll(totals, i -> (long) (genes[i] * scale));
        return problem.evaluate(totals);
    }
}
