package org.trda.core.schedule;

import java.util.Arrays;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;

/**
 * Spreads a plan over its phases as far as windows and pins allow. Again and again it pools two phases and slices them
 * anew, the earlier one as full as it can be. Totals stay, a plan that fits still fits, and no plan gets longer.
 */
final class Rebalancer {
    /** After so many passes over all pairs of phases, shares hardly change. */
    private static final int SWEEPS = 4;

    /** A large plan gets fewer passes: about this many cells are cut in all. */
    private static final long MOST_CUTS = 2_000_000;

    private final Problem problem;
    private final long[][] hours;
    private final PhaseLoads loads;

    private Rebalancer(Problem problem, Plan plan) {
        this.problem = problem;
        hours = plan.cells();
        loads = new PhaseLoads(problem, plan);
    }

    /** @param first so many of each module's hours come ahead of the shares, as far as the first phase has room */
    static Plan spread(Problem problem, Plan plan, long[] first) {
        Rebalancer rebalancer = new Rebalancer(problem, plan);
        int phases = problem.phaseCount();
        long[] none = new long[first.length];
        long cuts = Math.max(1, (long) phases * phases * first.length / 2);
        for (int sweep = Math.clamp(MOST_CUTS / cuts, 1, SWEEPS); sweep > 0; sweep--) {
            for (int early = 0; early < phases; early++) {
                for (int late = phases - 1; late > early; late--) {
                    rebalancer.recut(early, late, early == 0 ? first : none);
                }
            }
        }
        return new Plan(rebalancer.hours);
    }

    private void recut(int early, int late, long[] ahead) {
        int count = ahead.length;
        Slicer.Hours pool = new Slicer.Hours(new long[count], new long[count], new long[count], ahead);
        boolean movable = false;
        for (int i = 0; i < count; i++) {
            PhaseLimits limits = problem.modules().get(i).phases();
            boolean free = limits.isFree(early) && limits.isFree(late);
            pool.totals()[i] = hours[early][i] + hours[late][i];
            pool.now()[i] = free ? 0 : hours[early][i];
            pool.later()[i] = free ? 0 : hours[late][i];
            movable |= free && pool.totals()[i] > 0;
        }
        if (movable) {
            long room = loads.room(early, late);
            long roomInAll = loads.room(late) + (problem.carryOver() ? loads.spent(early) : room);
            new Slicer(problem.structure(), problem.timeRule(), pool).slice(room, roomInAll, hours[early]);
            Arrays.setAll(hours[late], i -> pool.totals()[i] - hours[early][i]);
            loads.set(early, hours[early]);
            loads.set(late, hours[late]);
        }
    }
}
