package org.trda.core.solver.optimal.pricing;

import org.trda.core.solver.optimal.bound.Polytope;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;

/** A region with what is known of it. Each bound that it has had is a cut, and so still says something at other prices. */
final class Cell {
    final Region region;

    /** Those of its {@link Ascent}, at which the bound was found. */
    final double[] guesses;

    /** The prices at which it was examined. */
    final Measures prices;

    /** How to divide it at those prices; {@link Split#NONE} where the bound was enough. */
    final Split split;

    private final double bound;

    /** Most cells are never asked at other prices, so the last cut waits until one is. */
    private Polytope polytope;

    private boolean isCut;

    Cell(Region region, double[] guesses, Polytope polytope, Measures prices, double bound, Split split) {
        this.region = region;
        this.guesses = guesses;
        this.polytope = polytope;
        this.prices = prices;
        this.bound = bound;
        this.split = split;
    }

    /** A part of the region, for which all that is known still holds. */
    Cell narrowed(Region part) {
        return new Cell(part, guesses, polytope(), Measures.ZERO, 0, Split.NONE);
    }

    Polytope polytope() {
        if (!isCut) {
            polytope = polytope.cut(prices, bound);
            isCut = true;
        }
        return polytope;
    }

    boolean wasExaminedAt(Measures other) {
        return other.isSame(prices);
    }

    double boundAt(Measures other) {
        return wasExaminedAt(other) ? bound : polytope().lowest(other);
    }
}
