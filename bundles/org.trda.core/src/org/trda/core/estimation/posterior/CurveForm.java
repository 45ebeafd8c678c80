package org.trda.core.estimation.posterior;

import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;

/**
 * A growth model on a bent clock: F(v), with v = ln(1 + tail·u^warp)/tail in place of u = b·t. For Goel-Okumoto, the warp
 * is a Weibull shape, and the tail is the squared coefficient of variation of the faults' own detection rates, as in
 * Littlewood's model. A warp of 1 and a tail of 0 leave the model as it is.
 */
record CurveForm(GrowthModel model, double shape, double warp, double tail) {
    /** A warp below 1 makes the intensity at u = 0 infinite, so it is read no earlier than here. */
    private static final double EARLIEST = 0.05;

    static CurveForm of(Growth guess, Conditions conditions) {
        return new CurveForm(guess.model(), guess.shape(), conditions.warp(), conditions.tail());
    }

    double warped(double u) {
        return warp == 1 ? u : Math.exp(warp * Math.log(u));
    }

    /** v, from u^warp. */
    double bent(double warped) {
        double bend = tail * warped;
        return bend < 1e-6 ? warped : Math.log(1 + bend) / tail;
    }

    /** The share of a that is found between two values of v. */
    double between(double fromBent, double toBent) {
        return toBent > fromBent ? model.between(fromBent, toBent, shape) : 0;
    }

    double found(double from, double to) {
        return between(clock(from), clock(to));
    }

    double left(double u) {
        return between(clock(u), model.hasFiniteFaults() ? model.horizon() : clock(model.horizon()));
    }

    /** The u by which half of a is found. */
    double halfway() {
        double v = model.halfway(shape);
        return Math.pow(tail * v < 1e-6 ? v : Math.expm1(tail * v) / tail, 1 / warp);
    }

    /** The highest slope from u on, which is what a module's reliability goes by. */
    double highestSlope(double from) {
        if (warp == 1 && tail == 0) {
            return Math.exp(model.logDensity(Math.max(from, model.peak(shape)), shape));
        }
        double u = Math.max(from, EARLIEST);
        double highest = slope(u);
        if (warp > 1 || model.peak(shape) > 0) {
            // A peak is flat, so steps of a quarter miss next to nothing of its height.
            for (double next = slope(u *= 1.25); next > highest; next = slope(u *= 1.25)) {
                highest = next;
            }
        }
        return highest;
    }

    private double slope(double u) {
        double warped = warped(u);
        return Math.exp(model.logDensity(bent(warped), shape)) * warp * warped / (u * (1 + tail * warped));
    }

    private double clock(double u) {
        return u > 0 ? bent(warped(u)) : 0;
    }
}
