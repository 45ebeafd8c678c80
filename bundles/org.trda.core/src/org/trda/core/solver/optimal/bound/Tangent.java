package org.trda.core.solver.optimal.bound;

import java.util.Arrays;

/**
 * A plane under a group's priced risk: a constant, plus a weight on its members' risks, less one on each one's safety.
 * The risk of every k-of-n group is convex in its members' safeties, so the tangent at any guess lies under it.
 *
 * @param guesses each member's safety where the plane touches
 */
public record Tangent(double constant, double onRisk, double[] onSafety, double[] guesses) {
    /** Larger weights could overflow when they are added up. */
    public static final double LARGEST = 1e270;

    /** For a group that needs all its members, whose risks simply add. */
    static Tangent ofSum(double price, double[] guesses) {
        return new Tangent(0, price, new double[guesses.length], guesses);
    }

    /** For a 1-of-n group, where only its own log odds matter. */
    static Tangent ofAny(double price, double logOdds, double[] guesses) {
        double slope = Math.exp(-logOdds);
        double rest = Math.log1p(logOdds > 0 ? slope : 1 / slope);
        double[] weights = new double[guesses.length];
        Arrays.fill(weights, price * slope);
        return new Tangent(
                price * (Math.max(-logOdds, 0) + rest + slope * (Math.max(logOdds, 0) + rest)), 0, weights, guesses);
    }

    public boolean isUsable() {
        double size = constant;
        for (double weight : onSafety) {
            size += weight;
        }
        return size < LARGEST;
    }
}
