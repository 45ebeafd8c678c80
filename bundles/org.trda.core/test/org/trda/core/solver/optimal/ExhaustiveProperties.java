package org.trda.core.solver.optimal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.TradeOff;

/** Small nested systems against a list of all their plans: the bound is never beaten, and the plan is within 0.1%. */
class ExhaustiveProperties {
    @Property(seed = "3", tries = 400, shrinking = ShrinkingMode.OFF)
    void everyGoalAgreesWithExhaustiveSearch(@ForAll long seed) throws NoPlanException {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = SmallSystems.draw(random);
        List<Outcome> plans = SmallSystems.everyPlan(problem);
        double cap = plans.get(random.nextInt(plans.size())).cost() * (random.nextBoolean() ? 1 : 1.01);
        double target = Math.clamp(plans.get(random.nextInt(plans.size())).reliability() * 0.9999, 1e-200, 1);
        for (double limit : new double[] {Double.POSITIVE_INFINITY, cap}) {
            for (Goal.Objective objective : Goal.Objective.values()) {
                Problem asked = problem.withGoal(new Goal(objective, target, limit));
                check(asked, asked.goal().countsFaults() ? SmallSystems.everyPlan(asked) : plans);
            }
        }
    }

    @Property(seed = "8", tries = 100, shrinking = ShrinkingMode.OFF)
    void noPlanBeatsTheBoundOfAPlanOnTheFront(@ForAll long seed) throws NoPlanException {
        Problem problem = SmallSystems.draw(new SplittableRandom(seed));
        List<Outcome> plans = SmallSystems.everyPlan(problem);
        for (TradeOff shown : OptimalSolver.front(problem, 12, Progress.NONE)) {
            assertTrue(shown.outcome().hours() <= problem.budget());
            double bound = shown.riskBound().orElseThrow();
            assertTrue(plans.stream()
                    .noneMatch(plan -> plan.cost() <= shown.outcome().cost() && plan.risk() < bound));
        }
    }

    @Property(seed = "9", tries = 30, shrinking = ShrinkingMode.OFF)
    void crowdedGroupsAgreeWithExhaustiveSearch(@ForAll long seed) throws NoPlanException {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = SmallSystems.crowd(random, 7);
        List<Outcome> plans = SmallSystems.everyPlan(problem);
        check(problem, plans);
        check(
                problem.withGoal(Goal.mostReliableWithin(
                        1.001 * plans.get(random.nextInt(plans.size())).cost())),
                plans);
    }

    private static void check(Problem problem, List<Outcome> plans) throws NoPlanException {
        Goal goal = problem.goal();
        Solution solution = new OptimalSolver().solve(problem, SolverSettings.DEFAULT, Progress.NONE);
        Outcome outcome = solution.outcome();
        String shown = goal + " gave " + outcome + " and " + solution.proof();
        assertTrue(outcome.hours() <= problem.budget() && outcome.cost() <= goal.costCap(), shown);
        long[] least = problem.leastHours();
        long[] totals = solution.plan().totals();
        for (int i = 0; i < totals.length; i++) {
            assertTrue(
                    totals[i] >= least[i]
                            && totals[i] <= problem.modules().get(i).maxHours(),
                    shown);
        }

        double mostReliable = plans.stream()
                .filter(plan -> plan.cost() <= goal.costCap())
                .mapToDouble(Outcome::logReliability)
                .max()
                .orElseThrow();
        assertTrue(mostReliable <= solution.proof().logReliabilityBound(), shown + " under " + mostReliable);
        ToDoubleFunction<Outcome> objective = goal::valueOf;
        OptionalDouble best =
                plans.stream().filter(goal::isMetBy).mapToDouble(objective).min();
        assertEquals(best.isEmpty(), solution.shortfall().isPresent(), shown);
        if (goal.objective() != Goal.Objective.RELIABILITY && best.isPresent()) {
            assertTrue(solution.proof().objectiveBound().orElseThrow() <= best.getAsDouble(), shown + " over " + best);
            assertTrue(objective.applyAsDouble(outcome) <= 1.001 * best.getAsDouble() + 1e-279, shown + " for " + best);
        } else {
            assertTrue(outcome.logReliability() >= 1.001 * mostReliable - 1e-279, shown + " for " + mostReliable);
        }
    }
}
