package org.trda.core.solver.optimal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trda.core.experiment.PaperSystem;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverEffort;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.TradeOff;
import org.trda.core.structure.RandomStructures;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

class OptimalSolverTest {
    private static final double NO_CAP = Double.POSITIVE_INFINITY;
    private static final Problem PAPER = PaperSystem.draw(1);

    private static Solution solve(Problem problem) throws NoPlanException {
        return new OptimalSolver().solve(problem, SolverSettings.DEFAULT, Progress.NONE);
    }

    private static Problem of(boolean parallel, long budget, Growth... growths) {
        List<Structure> leaves = new ArrayList<>();
        List<ModuleSpec> modules = new ArrayList<>();
        for (Growth growth : growths) {
            leaves.add(new Structure.Leaf(modules.size()));
            modules.add(ModuleSpec.of("module", growth, CostCurve.FREE));
        }
        Structure structure = parallel ? new Structure.Parallel(1, leaves) : new Structure.Series(leaves);
        return new Problem(structure, modules, 200, TimeRule.MAX, List.of(budget), Goal.MOST_RELIABLE);
    }

    private static void assertProvenWithin(double gap, Solution solution) {
        double bound = solution.proof().logReliabilityBound();
        double achieved = solution.outcome().logReliability();
        assertTrue(achieved <= bound && bound <= (1 - gap) * achieved, achieved + " under " + bound);
    }

    @Test
    void matchesEveryBestKnownPlanAndProvesIt() throws NoPlanException {
        for (ReferenceCases.Case known : ReferenceCases.all()) {
            Solution solution = solve(known.problem());
            assertTrue(solution.outcome().hours() <= known.problem().budget(), known.name());
            assertTrue(known.problem().goal().isMetBy(solution.outcome()), known.name());
            assertTrue(solution.outcome().logReliability() >= 1.001 * known.bestKnownLog(), known.name());
            assertTrue(solution.proof().logReliabilityBound() >= known.bestKnownLog(), known.name());
            assertProvenWithin(0.001, solution);
        }
    }

    @Test
    void provesNestedAndWideGroupsUnderACap() throws NoPlanException {
        for (ReferenceCases.Case known : ReferenceCases.nested()) {
            Solution solution = solve(known.problem());
            assertTrue(known.problem().goal().isMetBy(solution.outcome()), known.name());
            assertTrue(solution.outcome().logReliability() >= 1.001 * known.bestKnownLog(), known.name());
            assertTrue(solution.proof().logReliabilityBound() >= known.bestKnownLog(), known.name());
            assertProvenWithin(0.001, solution);
        }
    }

    @Test
    void aThoroughFrontProvesEachPlanClosely() throws NoPlanException {
        SolverSettings settings = SolverSettings.DEFAULT.withFrontSize(8).withEffort(SolverEffort.THOROUGH);
        List<TradeOff> front =
                new OptimalSolver().solve(PAPER, settings, Progress.NONE).front();
        for (TradeOff plan : front.subList(1, front.size())) {
            assertTrue(plan.gap().orElseThrow() < 0.001, plan.outcome() + " has " + plan.gap());
        }
    }

    @Test
    void aSeriesGetsTheClosedFormOfEqualMarginalGains() throws NoPlanException {
        // τ·a·b²·e^(−b·t) is the same for both where t1 = (ln(a1·b1²/(a2·b2²)) + b2·T)/(b1 + b2).
        long[] totals = solve(of(false, 3000, Growth.goelOkumoto(100, 0.004), Growth.goelOkumoto(40, 0.008)))
                .plan()
                .totals();
        assertEquals((Math.log(100 * 16 / (40 * 64.0)) + 24) / 0.012, totals[0], 1);
        assertEquals(3000, totals[0] + totals[1]);
    }

    @Test
    void theCheapestAndTheShortestPlansJustReachTheTarget() throws NoPlanException {
        Solution cheapest = solve(PAPER.withGoal(new Goal(Goal.Objective.COST, 0.3, NO_CAP)));
        Solution shortest = solve(PAPER.withGoal(new Goal(Goal.Objective.HOURS, 0.3, NO_CAP)));
        for (Solution solution : List.of(cheapest, shortest)) {
            assertTrue(solution.outcome().logReliability() >= Math.log(0.3));
            assertEquals(0.3, solution.outcome().reliability(), 0.001);
        }
        double cost = cheapest.outcome().cost();
        assertEquals(cost, cheapest.proof().objectiveBound().orElseThrow(), 0.001 * cost);
        assertTrue(solve(PAPER.withGoal(Goal.mostReliableWithin(0.998 * cost)))
                        .outcome()
                        .reliability()
                < 0.3);
        long hours = (long) shortest.proof().objectiveBound().orElseThrow();
        assertEquals(hours, shortest.outcome().hours(), 0.001 * hours);
        assertTrue(solve(PAPER.withPhaseHours(List.of(hours - 1))).outcome().reliability() < 0.3);
    }

    @Test
    void aTargetOutOfReachGetsTheMostReliablePlanAndTheHoursThatItTakes() throws NoPlanException {
        Problem problem = PAPER.withGoal(new Goal(Goal.Objective.COST, 0.99, NO_CAP));
        Solution solution = solve(problem);
        assertEquals(solve(PAPER).plan(), solution.plan());
        long extra = solution.shortfall().orElseThrow().extraHours().orElseThrow();
        assertTrue(solve(problem.withPhaseHours(List.of(23_000 + extra)))
                .shortfall()
                .isEmpty());
        assertTrue(solve(problem.withPhaseHours(List.of(22_950 + extra)))
                .shortfall()
                .isPresent());

        Solution capped = solve(PAPER.withGoal(new Goal(Goal.Objective.HOURS, 0.99, 30)));
        assertTrue(capped.shortfall().orElseThrow().extraHours().isEmpty());
    }

    @Test
    void spendsNoHourThatBuysNothing() throws NoPlanException {
        Growth faultless = Growth.goelOkumoto(0, 0.01);
        Growth usual = Growth.goelOkumoto(30, 0.006);
        Growth lateStarter = new Growth(GrowthModels.byId("delayed-s").orElseThrow(), 1, 0.0001, 0);
        assertArrayEquals(
                new long[] {0, 500, 0},
                solve(of(false, 500, faultless, usual, lateStarter)).plan().totals());
        assertArrayEquals(
                new long[] {500, 0},
                solve(of(true, 500, usual, lateStarter)).plan().totals());
        assertEquals(0, solve(of(true, 500, faultless, usual)).outcome().hours());
        assertEquals(0, solve(of(false, 500, lateStarter)).outcome().hours());

        // With no cost to go by, the cheapest plan is the shortest: τ·a·b·e^(−b·t) = −ln 0.9.
        Problem free = of(false, 5000, usual).withGoal(new Goal(Goal.Objective.COST, 0.9, NO_CAP));
        assertEquals(
                Math.ceil(Math.log(36 / -Math.log(0.9)) / 0.006),
                solve(free).outcome().hours());
        assertEquals(1, OptimalSolver.front(free, 10, Progress.NONE).size());
    }

    @Test
    void extremesAreProvenToo() throws NoPlanException {
        for (long budget : new long[] {0, 1, 100_000, 1_000_000}) {
            Solution solution = solve(PAPER.withPhaseHours(List.of(budget)));
            assertEquals(budget, solution.outcome().hours());
            assertProvenWithin(0.001, solution);
        }
        Solution vast = solve(PAPER.withPhaseHours(List.of(1_000_000_000L)));
        assertTrue(vast.outcome().logReliability() > -1e-280 && vast.outcome().hours() < 10_000_000);
        assertEquals(List.of(), vast.notes());

        for (TimeRule rule : TimeRule.values()) {
            Solution hopeless = solve(
                    new Problem(PAPER.structure(), PAPER.modules(), 20_000, rule, List.of(9000L), Goal.MOST_RELIABLE));
            assertTrue(hopeless.outcome().logReliability() < Math.log(1e-300));
            assertProvenWithin(0.01, hopeless);
        }
    }

    @Test
    void deepNestingIsProvenWhereOnlyHoursAreLimited() throws NoPlanException {
        for (int seed = 0; seed < 4; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<ModuleSpec> modules = Stream.generate(
                            () -> Growth.goelOkumoto(random.nextDouble(20, 200), random.nextDouble(0.003, 0.02)))
                    .limit(30)
                    .map(growth -> ModuleSpec.of("module", growth, CostCurve.FREE))
                    .toList();
            Structure nested = RandomStructures.nested(random, modules.size());
            assertProvenWithin(
                    0.001, solve(new Problem(nested, modules, 200, TimeRule.MAX, List.of(1500L), Goal.MOST_RELIABLE)));
        }
    }

    @Test
    void theFrontIsEvenlySpreadAndEachPlanIsNearTheBestForItsCost() throws NoPlanException {
        Problem ample = PAPER.withPhaseHours(List.of(45_000L));
        List<TradeOff> front = OptimalSolver.front(ample, 30, Progress.NONE);
        assertEquals(30, front.size());
        double shortOfBest = 0;
        double width =
                front.getLast().outcome().cost() - front.getFirst().outcome().cost();
        for (int i = 1; i < front.size(); i++) {
            Outcome before = front.get(i - 1).outcome();
            Outcome plan = front.get(i).outcome();
            assertEquals(plan, ample.evaluate(front.get(i).totals()));
            assertTrue(plan.hours() <= 45_000);
            assertFalse(plan.dominates(before) || before.dominates(plan));
            double step = Math.hypot((plan.cost() - before.cost()) / width, plan.reliability() - before.reliability());
            assertTrue(step > 0.5 / 29 && step < 2.5 / 29, "step " + step);
            Outcome best =
                    solve(ample.withGoal(Goal.mostReliableWithin(plan.cost()))).outcome();
            assertEquals(best.reliability(), plan.reliability(), 0.001);
            assertTrue(front.get(i).riskBound().orElseThrow() <= best.risk());
            shortOfBest += plan.logReliability() / best.logReliability() - 1;
        }
        assertTrue(shortOfBest / front.size() < 0.005, "mean gap " + shortOfBest / front.size());
    }

    @Test
    void theBudgetCurveAgreesWithSolvingEachBudget() throws NoPlanException {
        Problem capped = PAPER.withGoal(Goal.mostReliableWithin(45));
        long[] budgets = {30_000, 0, 15_000, 23_000};
        List<Outcome> curve = OptimalSolver.budgetCurve(capped, budgets, Progress.NONE);
        for (int i = 0; i < budgets.length; i++) {
            double best =
                    solve(capped.withPhaseHours(List.of(budgets[i]))).outcome().logReliability();
            assertEquals(best, curve.get(i).logReliability(), -0.002 * best);
        }
    }

    @Test
    void theNumberOfCoresChangesNothing() throws InterruptedException, ExecutionException {
        Problem large = PaperSystem.draw(2, 20, 700_000).withGoal(Goal.mostReliableWithin(1500));
        List<List<Object>> results = new ArrayList<>();
        for (int cores : new int[] {1, 4}) {
            try (ForkJoinPool pool = new ForkJoinPool(cores)) {
                Solution solution = pool.submit(() -> new OptimalSolver()
                                .solve(large, SolverSettings.DEFAULT.withFrontSize(6), Progress.NONE))
                        .get();
                results.add(List.of(
                        solution.plan(),
                        solution.proof(),
                        solution.front().stream().map(TradeOff::outcome).toList()));
            }
        }
        assertEquals(results.getFirst(), results.getLast());
    }

    @Test
    void stopsOnceCancelled() {
        AtomicInteger looks = new AtomicInteger();
        Problem large = PaperSystem.draw(2, 100, 3_800_000).withGoal(Goal.mostReliableWithin(6000));
        assertThrows(
                CancellationException.class,
                () -> new OptimalSolver().solve(large, SolverSettings.DEFAULT, () -> looks.incrementAndGet() > 2));
    }
}
