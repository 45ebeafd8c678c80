package org.trda.core.solver.optimal.pricing;

import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;

/**
 * A region with what is known of it: a bound on its plans' priced value, which still says something at other prices.
 *
 * @param guesses each block's log odds, at which the bound was found
 * @param low what none of its plans goes below, in each measure
 * @param high what none of them goes above
 * @param split how to divide it at these prices; {@link Split#NONE} where the bound was enough
 */
record Cell(Region region, double[] guesses, Measures low, Measures high, Measures prices, double bound, Split split) {
    /** A region of which nothing is known yet. */
    static Cell unseen(Region region, double[] guesses) {
        return new Cell(region, guesses, Measures.ZERO, Measures.ZERO, Measures.ZERO, 0, Split.NONE);
    }

    /** A part of the region, for which all that is known still holds. */
    Cell narrowed(Region part) {
        return new Cell(part, guesses, low, high, prices, bound, Split.NONE);
    }

    /**
     * A bound at other prices. They are some share of the old prices plus a difference, and the difference is worth at
     * least what it is worth at the cell's corners.
     */
    double boundAt(Measures other) {
        if (other.equals(prices)) {
            return bound;
        }
        double share = Math.min(
                ratio(other.risk(), prices.risk()),
                Math.min(ratio(other.hours(), prices.hours()), ratio(other.cost(), prices.cost())));
        double most = Math.max(shifted(other, 0), shifted(other, share));
        double whole = shifted(other, 1);
        return whole > most ? whole : most;
    }

    private static double ratio(double now, double before) {
        return now < before ? now / before : 1;
    }

    private double shifted(Measures other, double share) {
        Measures change = other.minus(prices.times(share));
        Measures corner = new Measures(
                change.risk() < 0 ? high.risk() : low.risk(),
                change.hours() < 0 ? high.hours() : low.hours(),
                change.cost() < 0 ? high.cost() : low.cost());
        return share * bound
                + corner.pricedAt(change)
                - Relaxation.ROUNDING_MARGIN * corner.pricedAt(other.plus(change.abs()));
    }
}
