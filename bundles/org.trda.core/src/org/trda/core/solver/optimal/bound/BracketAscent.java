package org.trda.core.solver.optimal.bound;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.bound.Relaxation.Minimum;
import org.trda.core.solver.optimal.subsystem.Levels;
import org.trda.core.solver.optimal.subsystem.Measures;

/**
 * The ascent for a 1-of-n group, which has a single guess. It keeps a plan on either side of the guess, and tries next
 * the tangent at which the two tie.
 */
final class BracketAscent implements Ascent {
    /** Guessed log odds stay above this, so that weights stay finite. */
    private static final double LEAST_LOG_ODDS = -400;

    /** A plan, its total safety and the price of its hours and cost. */
    private record Side(Point[] points, double safety, double logOdds, double spent) {}

    private final Measures prices;
    private final double[] guesses;
    private final int group;
    private final double worst;
    private final double best;
    private @Nullable Side weaker;
    private @Nullable Side stronger;
    private double stride = 0.5;

    /** How far from the weaker plan to the stronger their best mixture lies. */
    private double share;

    BracketAscent(Measures prices, double[] guesses, double worst, double best) {
        this.prices = prices;
        this.guesses = guesses;
        this.worst = worst;
        this.best = best;
        group = guesses.length - 1;
        moveTo(guesses[group]);
    }

    private boolean moveTo(double logOdds) {
        double before = guesses[group];
        guesses[group] = Math.max(Math.min(Math.max(logOdds, worst), best), LEAST_LOG_ODDS);
        return guesses[group] != before;
    }

    @Override
    public Tangent tangent(Offers offers) {
        return Tangent.ofAny(prices.risk(), guesses[group], Arrays.copyOf(guesses, group));
    }

    @Override
    public boolean step(Minimum minimum, Point[] real, double bound, double wanted) {
        double guess = guesses[group];
        double spent = minimum.hoursCharge();
        double safety = 0;
        for (int m = 0; m < real.length; m++) {
            guesses[m] = real[m].safety();
            safety += real[m].safety();
            Weights weights = minimum.weights()[m];
            spent += prices.cost() * real[m].cost()
                    + weights.hoursCharge(real[m].hours())
                    - weights.hoursCharge(minimum.points()[m].hours());
        }
        Side side = new Side(real, safety, safety - Levels.flip(safety), spent);
        if (side.logOdds < guess) {
            weaker = side;
        } else {
            stronger = side;
        }
        Side low = weaker;
        Side high = stronger;
        if (low == null || high == null || !(high.safety > low.safety)) {
            double own = prices.risk() * Levels.flip(safety) + spent;
            // The tangent's weight is too high by at least the factor by which it overshoots.
            stride = Math.max(stride, Math.log(Math.max(1, (wanted - minimum.bound()) / Math.abs(own))));
            double next = Math.clamp(side.logOdds, guess - stride, guess + stride);
            stride *= 3;
            return moveTo(next) && isWorthIt(own, bound, wanted);
        }
        double slope = Math.max(high.spent - low.spent, Double.MIN_NORMAL) / (high.safety - low.safety);
        double tie = Math.max(low.logOdds, Math.min(Math.log(prices.risk() / slope), high.logOdds));
        share = Math.clamp((Levels.safetyAt(tie) - low.safety) / (high.safety - low.safety), 0, 1);
        double mixed = prices.risk() * Levels.safetyAt(-tie) + low.spent + share * (high.spent - low.spent);
        return moveTo(tie) && isWorthIt(mixed, bound, wanted);
    }

    /** No guess gives a bound above the value of a mixture. */
    private static boolean isWorthIt(double mixed, double bound, double wanted) {
        return mixed >= wanted || mixed - bound > 2 * (wanted - mixed);
    }

    @Override
    public Optional<Jump> jump() {
        Side low = weaker;
        Side high = stronger;
        if (low == null || high == null) {
            return Optional.empty();
        }
        double[] shares = new double[group];
        Arrays.fill(shares, share);
        return Optional.of(new Jump(low.points, high.points, shares, 0));
    }
}
