package org.trda.core.solver.optimal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.TradeOff;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/** The goal of fewest weighted faults, against the closed form for Goel-Okumoto. */
class FewestFaultsTest {
    private static final double[] A = {120, 40, 75, 3};
    private static final double[] B = {0.004, 0.01, 0.002, 0.001};
    private static final double[] WEIGHTS = {1, 3, 2, 0.5};
    private static final Goal FEWEST = new Goal(Goal.Objective.FAULTS, 0, Double.POSITIVE_INFINITY);

    private static Problem problem(boolean parallel, TimeRule rule) {
        List<ModuleSpec> modules = IntStream.range(0, A.length)
                .mapToObj(i -> ModuleSpec.of("M" + i, Growth.goelOkumoto(A[i], B[i]), new CostCurve(0, 0, 0, 1 + i, 0))
                        .withImpact(WEIGHTS[i], 1))
                .toList();
        List<Structure> leaves = IntStream.range(0, A.length)
                .<Structure>mapToObj(Structure.Leaf::new)
                .toList();
        Structure structure = parallel ? new Structure.Parallel(2, leaves) : new Structure.Series(leaves);
        return new Problem(structure, modules, 100, rule, List.of(2000L), FEWEST);
    }

    private static Solution solve(Problem problem) throws NoPlanException {
        return new OptimalSolver().solve(problem, SolverSettings.DEFAULT, Progress.NONE);
    }

    @Test
    void testedModulesEndAtTheSameWeightedRateOfFinding() throws NoPlanException {
        // t = (ln(w·a·b) − ln λ)/b, where the last module finds too little to be tested at all.
        double logs = IntStream.range(0, 3)
                .mapToDouble(i -> Math.log(WEIGHTS[i] * A[i] * B[i]) / B[i])
                .sum();
        double logRate = (logs - 2000) / (1 / B[0] + 1 / B[1] + 1 / B[2]);
        for (Problem problem : List.of(problem(false, TimeRule.MAX), problem(true, TimeRule.SUM))) {
            Solution solution = solve(problem);
            double left = 0;
            for (int i = 0; i < A.length; i++) {
                double hours = Math.max(0, (Math.log(WEIGHTS[i] * A[i] * B[i]) - logRate) / B[i]);
                assertEquals(hours, solution.plan().totals()[i], 1);
                left += WEIGHTS[i] * A[i] * Math.exp(-B[i] * hours);
            }
            assertEquals(left, solution.outcome().risk(), 1e-5 * left);
            assertEquals(left, solution.proof().objectiveBound().orElseThrow(), 2e-4 * left);
        }
    }

    @Test
    void modulesSideBySideAllGetTheWholeBudget() throws NoPlanException {
        assertArrayEquals(
                new long[] {2000, 2000, 2000, 2000},
                solve(problem(true, TimeRule.MAX)).plan().totals());
    }

    @Test
    void theFrontTradesFaultsForCost() throws NoPlanException {
        Problem problem = problem(false, TimeRule.MAX);
        List<TradeOff> front = OptimalSolver.front(problem, 8, Progress.NONE);
        assertEquals(8, front.size());
        for (TradeOff plan : front) {
            double best = solve(
                            problem.withGoal(FEWEST.withCostCap(plan.outcome().cost())))
                    .outcome()
                    .risk();
            assertEquals(best, plan.outcome().risk(), 0.005 * best);
        }
    }
}
