package org.trda.core.solver.optimal.phases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.trda.core.experiment.PaperSystem;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.LimitedSystems;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverEffort;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.optimal.OptimalSolver;

/** Equal modules, each with a risk of e^(−t/100) / 2, share equally whatever hours they can. */
class PhasedSolverTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final PhaseLimits ANY = PhaseLimits.NONE;
    private static final PhaseLimits EARLY = new PhaseLimits(0, 0, Map.of());
    private static final PhaseLimits LATE = new PhaseLimits(1, 1, Map.of());

    private static Solution solve(Problem problem) throws NoPlanException {
        return new OptimalSolver().solve(problem, SolverSettings.DEFAULT, Progress.NONE);
    }

    @Test
    void lateModulesGetAnEarlyPhasesHoursOnlyIfTheyCarryOver() throws NoPlanException {
        Problem problem = LimitedSystems.series(List.of(500L, 100L), ANY, LATE, LATE);
        assertEquals(
                new Plan(new long[][] {{200, 0, 0}, {0, 200, 200}}),
                solve(problem).plan());
        assertEquals(
                new Plan(new long[][] {{500, 0, 0}, {0, 50, 50}}),
                solve(problem.withCarryOver(false)).plan());
    }

    @Test
    void theRestIsPlannedAroundAPinAndItsCostIsKnown() throws NoPlanException {
        Solution solution = solve(LimitedSystems.series(List.of(300L, 300L), ANY.withPin(0, 300), ANY, ANY));
        assertEquals(new Plan(new long[][] {{300, 0, 0}, {0, 150, 150}}), solution.plan());
        assertEquals(1.5 * Math.exp(-2), solution.unpinned().orElseThrow().risk(), 1e-9);
    }

    /** The early pair shares a quarter of any budget B, so the risk is e^(−B/800) + e^(−3B/400) / 2. */
    @Test
    void otherBudgetsKeepThePhasesProportions() throws NoPlanException {
        Problem problem = LimitedSystems.series(List.of(100L, 300L), EARLY, EARLY, ANY);
        List<Outcome> curve = OptimalSolver.budgetCurve(problem, new long[] {800, 1600}, Progress.NONE);
        double risk = Math.exp(-2) + Math.exp(-12) / 2;
        assertEquals(risk, curve.getLast().risk(), 0.01 * risk);
        Solution missed = solve(problem.withGoal(new Goal(Goal.Objective.HOURS, Math.exp(-risk), NONE)));
        assertEquals(1200, missed.shortfall().orElseThrow().extraHours().orElseThrow(), 30);
    }

    @Test
    void hundredsOfModulesArePlannedInBundlesAndCanBeCancelled() throws NoPlanException {
        PhaseLimits[] limits = new PhaseLimits[300];
        Arrays.setAll(limits, i -> i % 3 == 0 ? EARLY : ANY);
        Problem problem = LimitedSystems.series(List.of(5_000L, 30_000L, 30_000L), limits);
        Solution solution = solve(problem);
        LimitedSystems.assertKeepsLimits(problem, solution.plan());
        double best = 50 * Math.exp(-0.5) + 100 * Math.exp(-3);
        assertEquals(best, solution.outcome().risk(), 0.002 * best);
        assertTrue(solution.proof().riskBound(problem.goal()) <= best);
        assertEquals(solution.plan(), solve(problem).plan());
        assertThrows(
                CancellationException.class,
                () -> new OptimalSolver().solve(problem, SolverSettings.DEFAULT, () -> true));
    }

    /** A Weibull curve with a shape under 1 has an infinite intensity at hour 0. */
    @Test
    void modulesThatFailAtOnceUntestedDoNotUpsetATarget() throws NoPlanException {
        for (int seed = 0; seed < 10; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem = LimitedSystems.series(
                            List.of(300L, 2000L, 900L), EARLY, EARLY, LATE, LATE, ANY, ANY, ANY, ANY)
                    .withCarryOver(false);
            problem = problem.withModules(problem.modules().stream()
                    .map(module -> module.withGrowth(new Growth(
                                    GrowthModels.byId("weibull").orElseThrow(),
                                    random.nextDouble(20, 80),
                                    0.01,
                                    random.nextDouble(0.7, 1.2)))
                            .withCost(new CostCurve(1, 5, 3, random.nextDouble(0.1), 0)))
                    .toList());
            double target = Math.exp(-1.1 * solve(problem).outcome().risk());
            Solution cheapest = solve(problem.withGoal(new Goal(Goal.Objective.COST, target, NONE)));
            assertTrue(
                    cheapest.proof().objectiveBound().orElseThrow()
                            >= 0.99 * cheapest.outcome().cost(),
                    cheapest::toString);
        }
    }

    /** Two separate proofs of one problem, at a size that cannot be listed. */
    @Test
    void withoutWindowsTheSearchAgreesWithTheOptimalSolver() throws NoPlanException {
        Problem paper = PaperSystem.draw(1);
        Planner planner = new Planner(paper, paper.leastHours());
        for (double cap : new double[] {NONE, 45, 25}) {
            Goal goal = Goal.mostReliableWithin(cap);
            Solution plain = solve(paper.withGoal(goal));
            Planner.Answer answer = planner.answer(
                    goal, planner.smallest(), 0, Double.NaN, PhasedEffort.of(SolverEffort.NORMAL, 10), Progress.NONE);
            assertTrue(answer.bound() <= plain.outcome().risk());
            assertTrue(plain.proof().riskBound(goal) <= answer.outcome().risk());
            assertEquals(
                    plain.outcome().risk(),
                    answer.outcome().risk(),
                    0.001 * plain.outcome().risk());
        }
    }
}
