package org.trda.core.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Limits;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.optimal.OptimalSolver;
import org.trda.core.text.Figures;

/**
 * Why a plan's reliability is absurdly near 0 or 1, and the mission time and the budget that would make sense.
 *
 * @param reference the reliability that either of them would give
 * @param sentences all this in plain words
 * @param missionTime with the same plan; empty where none would do
 * @param budget the open hours, with the same mission time and no regard for windows; empty where none would do
 */
public record ScaleAdvice(
        boolean tooLow, double reference, OptionalDouble missionTime, OptionalLong budget, List<String> sentences) {
    /** Outside this range a reliability tells no plan from another. */
    private static final double LOWEST = 0.01;

    private static final double HIGHEST = 1 - 1e-6;

    /** What a plan that is too low, or too high, is compared with. */
    private static final double MODEST = 0.9;

    private static final double AMPLE = 0.99;

    /** Mission times are sought from a fraction of a second to millions of years. */
    private static final double SHORTEST_MISSION = 1e-6;

    private static final double LONGEST_MISSION = 1e10;

    public ScaleAdvice {
        sentences = List.copyOf(sentences);
    }

    /** Empty where the reliability is of an ordinary size, or where the goal's own target asks for so high a one. */
    public static Optional<ScaleAdvice> of(Problem problem, long[] totals) {
        Outcome outcome = problem.evaluate(totals);
        boolean tooLow = outcome.reliability() < LOWEST;
        if (!tooLow && (outcome.reliability() <= HIGHEST || problem.goal().target() >= HIGHEST)) {
            return Optional.empty();
        }
        double reference = tooLow ? MODEST : AMPLE;
        OptionalDouble missionTime = missionTimeFor(problem, totals, reference);
        OptionalLong budget = budgetFor(problem, reference);
        List<String> sentences = tooLow
                ? ScaleWords.tooLow(problem, totals, Figures.number(reference), missionTime, budget)
                : ScaleWords.tooHigh(problem, outcome, Figures.number(reference), missionTime, budget);
        return Optional.of(new ScaleAdvice(tooLow, reference, missionTime, budget, sentences));
    }

    /** The longest mission, to two digits, that the plan gets through with this chance. */
    private static OptionalDouble missionTimeFor(Problem problem, long[] totals, double reliability) {
        double passes = SHORTEST_MISSION;
        double fails = LONGEST_MISSION;
        if (!passes(problem, totals, passes, reliability) || passes(problem, totals, fails, reliability)) {
            return OptionalDouble.empty();
        }
        while (fails > 1.001 * passes) {
            double middle = Math.sqrt(passes * fails);
            if (passes(problem, totals, middle, reliability)) {
                passes = middle;
            } else {
                fails = middle;
            }
        }
        return OptionalDouble.of(twoDigits(passes, RoundingMode.DOWN).doubleValue());
    }

    private static boolean passes(Problem problem, long[] totals, double missionTime, double reliability) {
        return problem.withMissionTime(missionTime).evaluate(totals).reliability() >= reliability;
    }

    /** The fewest hours that reach this reliability under the cost cap, rounded up to two digits. */
    private static OptionalLong budgetFor(Problem problem, double reliability) {
        Problem open = problem.withoutPins().withPhaseHours(List.of(ModuleSpec.UNLIMITED));
        open = open.withModules(open.modules().stream()
                        .map(module ->
                                module.withPhases(module.phases().last() < 0 ? module.phases() : PhaseLimits.NONE))
                        .toList())
                .withoutPhaseLimits();
        long least = open.evaluate(open.leastHours()).hours();
        Goal goal = new Goal(Goal.Objective.HOURS, reliability, problem.goal().costCap());
        try {
            return OptimalSolver.shortfall(open.withPhaseHours(List.of(least)).withGoal(goal), Progress.NONE)
                    .extraHours()
                    .stream()
                    .map(extra -> twoDigits(least + extra, RoundingMode.UP).longValue())
                    .filter(hours -> hours <= Limits.HOURS)
                    .findAny();
        } catch (NoPlanException contradiction) {
            return OptionalLong.empty();
        }
    }

    private static BigDecimal twoDigits(double value, RoundingMode rounding) {
        return BigDecimal.valueOf(value).round(new MathContext(2, rounding));
    }
}
