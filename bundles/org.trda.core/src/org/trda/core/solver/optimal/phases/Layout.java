package org.trda.core.solver.optimal.phases;

import java.util.Arrays;
import java.util.Optional;
import org.trda.core.problem.Outcome;
import org.trda.core.schedule.Part;
import org.trda.core.solver.optimal.phases.pricing.Box;
import org.trda.core.solver.optimal.phases.pricing.Prices;

/**
 * A part's whole hours, phase by phase.
 *
 * @param free by phase and module, the hours beside the pins
 */
record Layout(Part part, long[][] free, long[] totals, Outcome outcome) {
    /** Stands for those modules of a side-by-side group that take longest in a phase. */
    static final int LONGEST = -1;

    /** A blend this near under a whole hour is that hour. */
    private static final double ROUNDING = 1e-4;

    static Layout of(Part part, long[][] free) {
        long[] totals = new long[part.size()];
        Arrays.setAll(totals, i -> part.module(i).phases().pinnedTotal());
        for (long[] phase : free) {
            Arrays.setAll(totals, i -> totals[i] + phase[i]);
        }
        return new Layout(part, free, totals, part.problem().evaluate(totals));
    }

    /** Adds a fraction of an hour to each module's running total, and rounds that down. */
    static Layout rounded(Part part, double[][] blend, double fraction) {
        long[][] free = new long[blend.length][part.size()];
        for (int i = 0; i < part.size(); i++) {
            double sum = Math.clamp(fraction, ROUNDING, 1 - ROUNDING);
            for (int phase = 0; phase < blend.length; phase++) {
                free[phase][i] = (long) (sum + blend[phase][i]) - (long) sum;
                sum += blend[phase][i];
            }
        }
        return of(part, free);
    }

    /** What the free hours add to the time of a phase. */
    long time(int phase) {
        return part.time(phase, free[phase]) - part.pinnedTime(phase);
    }

    double pricedAt(Prices prices) {
        double value = prices.risk() * outcome.risk() + prices.cost() * outcome.cost();
        for (int phase = 0; phase < free.length; phase++) {
            value += prices.hours()[phase] * time(phase);
        }
        return value;
    }

    /** With so many hours more, or fewer, of a module in a phase, as far as the box allows; empty where it allows none. */
    Optional<Layout> moved(int module, int phase, long by, Box box) {
        long[] hours = free[phase].clone();
        long longest = Arrays.stream(hours).max().orElse(0);
        for (int i = 0; i < hours.length; i++) {
            boolean moves = module == LONGEST ? hours[i] >= longest + Math.min(0, by) : i == module;
            if (moves && part.module(i).phases().isFree(phase)) {
                long wanted = (module == LONGEST ? longest : hours[i]) + by;
                long elsewhere = totals[i] - hours[i];
                hours[i] = Math.max(0, Math.clamp(wanted, box.least()[i] - elsewhere, box.most()[i] - elsewhere));
            }
        }
        if (Arrays.equals(hours, free[phase])) {
            return Optional.empty();
        }
        long[][] changed = free.clone();
        changed[phase] = hours;
        return Optional.of(of(part, changed));
    }
}
