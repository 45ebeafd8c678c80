package org.trda.core.solver.optimal.phases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.trda.core.problem.Limits;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Shortfall;

/** What other budgets would give under windows and pins. A budget is shared among the phases in their proportions. */
public final class Budgets {
    /** Extra hours are found to this share of themselves. */
    private static final double PRECISION = 0.02;

    /** The extra hours that are tried grow by this factor until they are enough. */
    private static final int GROWTH = 8;

    private Budgets() {}

    /**
     * The outcome of the least risk for each budget, in the same order. A budget that the lower limits do not fit gets
     * the outcome of the smallest plan, with more hours than the budget.
     */
    public static List<Outcome> curve(Problem problem, long[] budgets, Progress progress) throws NoPlanException {
        Outcome smallest = problem.evaluate(Feasibility.smallestSchedule(problem));
        List<Outcome> outcomes = new ArrayList<>();
        long[] hint = problem.leastHours();
        for (long budget : budgets) {
            Optional<Planner.Answer> answer = safest(problem, budget, hint, Double.NaN, progress);
            outcomes.add(answer.map(Planner.Answer::outcome)
                    .orElse(smallest.withHours(Math.max(smallest.hours(), budget + 1))));
            hint = answer.map(found -> found.plan().totals()).orElse(hint);
            progress.reached((double) outcomes.size() / budgets.length);
        }
        return outcomes;
    }

    /** How many more hours the goal's target takes. */
    public static Shortfall shortfall(Problem problem, long[] hint, Progress progress) {
        long most = Math.max(0, Limits.HOURS - problem.budget());
        if (!reaches(problem, most, hint, progress)) {
            return new Shortfall(OptionalLong.empty());
        }
        long tooFew = -1;
        long enough = 0;
        while (enough < most && !reaches(problem, enough, hint, progress)) {
            tooFew = enough;
            enough = Math.min(Math.max(GROWTH * enough, problem.budget() / GROWTH + 1), most);
        }
        while (enough - tooFew > Math.max(1, PRECISION * enough)) {
            long middle = (tooFew + enough) / 2;
            if (reaches(problem, middle, hint, progress)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return new Shortfall(OptionalLong.of(enough));
    }

    private static boolean reaches(Problem problem, long extra, long[] hint, Progress progress) {
        return safest(
                        problem,
                        problem.budget() + extra,
                        hint,
                        -Math.log(problem.goal().target()),
                        progress)
                .filter(answer -> problem.goal().isMetBy(answer.outcome()))
                .isPresent();
    }

    private static Optional<Planner.Answer> safest(
            Problem problem, long budget, long[] hint, double threshold, Progress progress) {
        try {
            Planner planner = new Planner(problem.withPhaseHours(Phases.scaled(problem.phaseHours(), budget)), hint);
            return Optional.of(
                    planner.briefly(problem.goal().withoutTarget(), planner.smallest(), threshold, progress));
        } catch (NoPlanException tooSmall) {
            return Optional.empty();
        }
    }
}
