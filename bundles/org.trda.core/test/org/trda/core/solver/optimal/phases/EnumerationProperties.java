package org.trda.core.solver.optimal.phases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.LimitedSystems;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverEffort;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.TradeOff;
import org.trda.core.solver.optimal.OptimalSolver;
import org.trda.core.solver.optimal.SmallSystems;

/** Small nested systems against a list of all their plans: no bound is beaten, and every plan is within 0.1%, but for its scraps. */
class EnumerationProperties {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private static Solution solve(Problem problem, int frontSize) throws NoPlanException {
        return new OptimalSolver().solve(problem, SolverSettings.DEFAULT.withFrontSize(frontSize), Progress.NONE);
    }

    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void everyGoalAgreesWithEveryValueOfEveryCell(@ForAll long seed) throws NoPlanException {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = LimitedSystems.draw(random);
        Map<List<Long>, Long> totals = LimitedSystems.everyTotal(problem);
        List<Outcome> plans = LimitedSystems.outcomes(problem, totals);
        if (plans.isEmpty()) {
            assertThrows(NoPlanException.class, () -> solve(problem, 0));
            return;
        }
        double cap = plans.get(random.nextInt(plans.size())).cost() * (random.nextBoolean() ? 1 : 1.01);
        double target = Math.clamp(
                plans.get(random.nextInt(plans.size())).reliability() * random.nextDouble(0.99, 1.001),
                1e-200,
                0.999999);
        for (Goal.Objective objective : Goal.Objective.values()) {
            Problem asked = problem.withGoal(new Goal(objective, target, random.nextBoolean() ? NONE : cap));
            check(asked, LimitedSystems.outcomes(asked, totals));
        }
    }

    private static void check(Problem problem, List<Outcome> plans) throws NoPlanException {
        Solution solution = solve(problem, 0);
        LimitedSystems.assertKeepsLimits(problem, solution.plan());
        assertEquals(problem.evaluate(solution.plan()), solution.outcome());
        boolean reachable = plans.stream().anyMatch(problem.goal()::isMetBy);
        assertEquals(!reachable, solution.shortfall().isPresent(), solution::toString);
        Goal goal = reachable ? problem.goal() : problem.goal().withoutTarget();
        assertTrue(goal.isMetBy(solution.outcome()), solution::toString);
        double bound = goal.seeksTarget()
                ? solution.proof().objectiveBound().orElseThrow()
                : solution.proof().riskBound(goal);
        assertBrackets(goal, plans, bound, solution.outcome());
        assertTrue(plans.stream()
                .filter(plan -> plan.cost() <= goal.costCap())
                .allMatch(plan -> plan.logReliability() <= solution.proof().logReliabilityBound()));
        assertEquals(problem.hasPins(), solution.unpinned().isPresent());
        solution.unpinned().ifPresent(free -> assertTrue(goal.valueOf(free) <= goal.valueOf(solution.outcome())));
    }

    private static void assertBrackets(Goal goal, List<Outcome> plans, double bound, Outcome outcome) {
        double best = plans.stream()
                .filter(goal::isMetBy)
                .mapToDouble(goal::valueOf)
                .min()
                .orElseThrow();
        String shown = goal + ": " + bound + " <= " + best + " <= " + goal.valueOf(outcome);
        assertTrue(bound <= best && bound >= 0.99 * best - 1e-279, shown);
        assertTrue(goal.valueOf(outcome) <= (1.001 + ScrapRemoval.MOST_LOSS) * best + 1e-279, shown);
    }

    /** Without windows, many more hours can be listed, and the ranges are wide enough to need the outlines' tents. */
    @Property(seed = "2", tries = 150, shrinking = ShrinkingMode.OFF)
    void theSearchByItselfAgreesWithEveryTotal(@ForAll long seed, @ForAll boolean faults) throws NoPlanException {
        SplittableRandom random = new SplittableRandom(seed);
        Goal uncapped = new Goal(faults ? Goal.Objective.FAULTS : Goal.Objective.RELIABILITY, 0, NONE);
        Problem problem = SmallSystems.draw(random).withGoal(uncapped);
        List<Outcome> plans = SmallSystems.everyPlan(problem);
        Planner planner = new Planner(problem, problem.leastHours());
        for (double cap :
                new double[] {NONE, plans.get(random.nextInt(plans.size())).cost() * 1.001}) {
            Goal goal = uncapped.withCostCap(cap);
            Planner.Answer answer = planner.answer(
                    goal, planner.smallest(), 0, Double.NaN, PhasedEffort.of(SolverEffort.NORMAL, 1), Progress.NONE);
            assertBrackets(goal, plans, answer.bound(), answer.outcome());
        }
    }

    @Property(seed = "3", tries = 100, shrinking = ShrinkingMode.OFF)
    void everyPlanOfTheFrontKeepsTheLimitsAndItsBoundHolds(@ForAll long seed) throws NoPlanException {
        Problem problem = LimitedSystems.draw(new SplittableRandom(seed));
        List<Outcome> plans = LimitedSystems.outcomes(problem, LimitedSystems.everyTotal(problem));
        if (plans.isEmpty() || !problem.hasPhaseLimits()) {
            return;
        }
        List<TradeOff> front = solve(problem, 6).front();
        for (TradeOff point : front) {
            LimitedSystems.assertKeepsLimits(problem, point.plan(problem));
            assertEquals(problem.evaluate(point.plan(problem)), point.outcome());
            assertTrue(front.stream().noneMatch(other -> other.outcome().dominates(point.outcome())));
            assertTrue(plans.stream()
                    .filter(plan -> plan.cost() <= point.outcome().cost())
                    .allMatch(plan -> plan.risk() >= point.riskBound().orElse(0)));
        }
        assertTrue(front.getLast().outcome().risk()
                <= (1.001 + ScrapRemoval.MOST_LOSS) * plans.getFirst().risk() + 1e-279);
    }
}
