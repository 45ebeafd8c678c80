package org.trda.core.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;

/**
 * Lays totals out in whole-hour phases. Phases are filled in order, so that totals which need less than the budget finish
 * early. Each gives every module about the same share of what it has left, so that early phases yield data on all.
 */
public final class Scheduler {
    private Scheduler() {}

    /**
     * Cuts totals with no regard for windows and pins. The phases together take exactly as long as the totals would in
     * one, and the last takes whatever does not fit.
     *
     * @param first so many of each module's hours come ahead of the shares, as far as the first phase has room
     */
    public static long[][] cut(Problem problem, List<Long> phaseHours, long[] totals, long[] first) {
        long[] none = new long[totals.length];
        long[] left = totals.clone();
        long[][] hours = new long[phaseHours.size()][totals.length];
        long room = 0;
        long laterHours = Phases.total(phaseHours);
        for (int phase = 0; phase < hours.length - 1; phase++) {
            long[] now = hours[phase];
            room = (problem.carryOver() ? room : 0) + phaseHours.get(phase);
            laterHours -= phaseHours.get(phase);
            Slicer.Hours rest = new Slicer.Hours(left, none, none, phase == 0 ? first : none);
            new Slicer(problem.structure(), problem.timeRule(), rest).slice(room, room + laterHours, now);
            room -= problem.timeRule().hours(problem.structure(), now);
            Arrays.setAll(left, i -> left[i] - now[i]);
        }
        hours[hours.length - 1] = left;
        return hours;
    }

    /** The same totals and pins, as near to such a cut as the windows allow. A plan that fits still does. */
    public static Plan spread(Problem problem, Plan plan, long[] first) {
        return Rebalancer.spread(problem, plan, first);
    }

    /** A plan with these totals that keeps to the phases' hours, the windows and the pins; empty where none is found. */
    public static Optional<Plan> fit(Problem problem, long[] totals) {
        long[][] hours = problem.pins().cells();
        boolean anyFree = false;
        for (int i = 0; i < totals.length; i++) {
            PhaseLimits limits = problem.modules().get(i).phases();
            long free = totals[i] - limits.pinnedTotal();
            int last = limits.lastFree(hours.length);
            if (free < 0 || free > 0 && last < 0) {
                return Optional.empty();
            }
            if (free > 0) {
                hours[last][i] = free;
                anyFree = true;
            }
        }
        long[] none = new long[totals.length];
        Plan quick = spread(problem, new Plan(hours), none);
        if (new PhaseLoads(problem, quick).fit()) {
            return Optional.of(quick);
        }
        return anyFree ? ExactFit.of(problem, totals).map(plan -> spread(problem, plan, none)) : Optional.empty();
    }
}
