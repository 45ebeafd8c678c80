package org.trda.core.analysis;

import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.Scheduler;

/** Cuts each module's total into the problem's phases, as {@link Scheduler} describes. */
public final class PhaseCutter {
    private PhaseCutter() {}

    /** For a problem without windows and pins, where any totals within the budget fit. */
    public static Plan cut(Problem problem, long[] totals) {
        return cut(problem, totals, new long[totals.length]);
    }

    /** As above, but so many of each module's hours come ahead of the shares, as far as the first phase has room. */
    public static Plan cut(Problem problem, long[] totals, long[] first) {
        return new Plan(Scheduler.cut(problem, problem.phaseHours(), totals, first));
    }

    /** Cuts a plan's totals anew within its windows and pins, with so many of each module's hours ahead of the shares. */
    public static Plan recut(Problem problem, Plan plan, long[] first) {
        return problem.hasPhaseLimits() ? Scheduler.spread(problem, plan, first) : cut(problem, plan.totals(), first);
    }
}
