package org.trda.core.solver.optimal.front;

import org.trda.core.solver.optimal.local.Rounding;
import org.trda.core.solver.optimal.master.Decomposition;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * A plan between two neighbours on the front, without a search. Most subsystems move smoothly from one to the other. Those
 * that jump to another kind of plan do so one after another.
 */
final class Interpolation {
    /** A module whose hours differ by more spans than this has gone from left alone to tested. */
    private static final double JUMP = 2;

    final Stop plan;

    /** Whether no subsystem jumps, so that the plan is as good as its neighbours. */
    boolean smooth = true;

    Interpolation(Decomposition decomposition, Stop below, Stop above, double cap) {
        double from = below.outcome().cost();
        double share = Math.clamp((cap - from) / (above.outcome().cost() - from + Double.MIN_NORMAL), 0, 1);
        Subsystem[] parts = decomposition.parts;
        double[][] hours = new double[parts.length][];
        double owed = 0.5;
        double taken = 0;
        for (int i = 0; i < parts.length; i++) {
            double[] low = parts[i].hoursIn(below.totals());
            double[] high = parts[i].hoursIn(above.totals());
            double own = share;
            if (jumps(parts[i], low, high)) {
                smooth = false;
                own = Math.floor(owed + share);
                owed += share - own;
            }
            hours[i] = low;
            for (int leaf : parts[i].leaves) {
                low[leaf] += own * (high[leaf] - low[leaf]);
            }
            taken += parts[i].addUp(low);
        }
        double wanted = below.outcome().hours()
                + share * (above.outcome().hours() - below.outcome().hours());
        long[] totals = stretched(
                decomposition,
                hours,
                (Math.floor(wanted) - decomposition.smallest.hours()) / (taken - decomposition.smallest.hours()));
        decomposition.work.add(4L * Work.MODULE * totals.length);
        plan = new Stop(
                totals,
                decomposition.problem.evaluate(totals),
                cap,
                below.prices().times(1 - share).plus(above.prices().times(share)));
    }

    private static boolean jumps(Subsystem part, double[] low, double[] high) {
        for (int leaf : part.leaves) {
            if (Math.abs(high[leaf] - low[leaf]) > JUMP * part.span[leaf]) {
                return true;
            }
        }
        return false;
    }

    /** Near the best plan an hour is worth the same everywhere, so it matters little who makes up for the jumps. */
    private static long[] stretched(Decomposition decomposition, double[][] hours, double factor) {
        long[] totals = new long[decomposition.moduleCount()];
        double carried = 0;
        for (int i = 0; i < hours.length; i++) {
            Subsystem part = decomposition.parts[i];
            for (int leaf : part.leaves) {
                double spare = hours[i][leaf] - part.least[leaf];
                hours[i][leaf] = Math.min(
                        part.least[leaf] + (spare > 0 && factor < 2 ? factor * spare : spare), part.most[leaf]);
            }
            carried = Rounding.round(part, hours[i], carried);
            part.putInto(totals, hours[i]);
        }
        return totals;
    }
}
