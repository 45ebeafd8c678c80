package org.trda.core.growth;

import java.util.function.DoubleUnaryOperator;

/**
 * The faults that are still to be found, from some hour on: the form in which an estimate goes to a solver. With
 * x = u − start, the slope is 1 while x is below the plateau p, and after it the share left is
 * (1 − p)(1 + tail·(x − p)/(1 − p))^(−1/tail). That is Goel-Okumoto where both are 0. A mixture of detection rates has such a
 * tail, and an S-shaped curve is close to such a plateau.
 *
 * @param start the u from which it holds
 */
public record Remainder(double start, double plateau, double tail, boolean hasFiniteFaults) implements GrowthModel {
    /** The curve is matched where an exponential one would have fallen by e to this power, about where plans end. */
    private static final double REACH = 4;

    private static final double LONGEST_PLATEAU = 0.6;
    private static final double HEAVIEST_TAIL = 50;

    /** Fewer faults or failures an hour are as good as none, and keep all ratios finite. */
    private static final double NEXT_TO_NONE = 1e-100;

    /**
     * The curve that has a given intensity now, and given faults left both now and well ahead.
     *
     * @param guess only an S-shaped one allows a plateau, on which a solver would see no gain from a few hours
     * @param left the faults left, by hour
     */
    public static Growth matching(Growth guess, double now, double intensity, DoubleUnaryOperator left) {
        double faults = left.applyAsDouble(now);
        boolean finite = guess.model().hasFiniteFaults();
        if (!(faults > NEXT_TO_NONE && intensity > NEXT_TO_NONE && Double.isFinite(intensity + faults))) {
            return new Growth(new Remainder(guess.b() * now, 0, 0, finite), NEXT_TO_NONE, guess.b(), 0);
        }
        double b = intensity / faults;
        double share = left.applyAsDouble(now + REACH / b) / faults;
        double light = guess.peakHours() > 0 ? -LONGEST_PLATEAU : 0;
        double heavy = HEAVIEST_TAIL;
        for (int step = 0; step < 30; step++) {
            double middle = (light + heavy) / 2;
            if (bent(0, middle, finite).left(REACH) < share) {
                light = middle;
            } else {
                heavy = middle;
            }
        }
        return new Growth(bent(b * now, Math.abs(light) < 1e-4 ? 0 : light, finite), faults, b, 0);
    }

    /** One scale for both: a plateau below 0, and a tail above. */
    private static Remainder bent(double start, double bend, boolean finite) {
        return new Remainder(start, Math.max(0, -bend), Math.max(0, bend), finite);
    }

    @Override
    public String id() {
        return "remainder";
    }

    @Override
    public String label() {
        return "Estimate";
    }

    /** Its total is finite even where the curve that it stands for has none. */
    @Override
    public double horizon() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double cumulative(double u, double shape) {
        return 1 - left(u);
    }

    @Override
    public double between(double from, double to, double shape) {
        return left(from) - left(to);
    }

    @Override
    public double logDensity(double u, double shape) {
        return -(1 + tail) * fall(u);
    }

    @Override
    public double logDensitySlope(double u, double shape) {
        return -(1 + tail) / (1 - plateau + tail * Math.max(0, u - start - plateau));
    }

    @Override
    public double peak(double shape) {
        return plateau == 0 ? 0 : start + plateau;
    }

    @Override
    public double halfway(double shape) {
        double fall = Math.log(2 * (1 - plateau));
        return start + (fall < 0 ? 0.5 : plateau + (1 - plateau) * (tail == 0 ? fall : Math.expm1(tail * fall) / tail));
    }

    private double left(double u) {
        return u < start + plateau ? 1 - Math.max(0, u - start) : (1 - plateau) * Math.exp(-fall(u));
    }

    /** By how much the logarithm of the faults left has fallen since the plateau. */
    private double fall(double u) {
        double past = Math.max(0, u - start - plateau) / (1 - plateau);
        return tail == 0 ? past : Math.log1p(tail * past) / tail;
    }
}
