package org.trda.core.solver.optimal.bound;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Levels;
import org.trda.core.solver.optimal.subsystem.Measures;

/**
 * The ascent for one 1-of-n group of modules, which has a single guess. It keeps a plan on either side of the guess,
 * and tries next the tangent at which the two tie.
 */
public final class BracketAscent implements Ascent {
    /** A plan, its total safety and the price of its hours and cost. */
    private record Side(double[] hours, double safety, double logOdds, double spent) {}

    private final Weights weights;
    private final Measures prices;
    private @Nullable Side weaker;
    private @Nullable Side stronger;
    private double stride = 0.5;

    /** How far from the weaker plan to the stronger their best blend lies. */
    private double share;

    public BracketAscent(Weights weights, Measures prices) {
        this.weights = weights;
        this.prices = prices;
    }

    @Override
    public boolean step(double[] guesses, Draft minimum, double bound, double wanted) {
        int root = minimum.part.root;
        double guess = guesses[root];
        double spent = prices.cost() * minimum.cost[root] + prices.hours() * minimum.hours[root];
        // The members' safeties are added afresh, since the group's own is capped.
        double safety = 0;
        for (int leaf : minimum.part.leaves) {
            safety += minimum.safety[leaf];
        }
        Side side = new Side(minimum.hours.clone(), safety, safety - minimum.risk[root], spent);
        if (side.logOdds < guess) {
            weaker = side;
        } else {
            stronger = side;
        }
        Side low = weaker;
        Side high = stronger;
        if (low == null || high == null || !(high.safety > low.safety)) {
            guesses[root] = weights.plausible(root, Math.clamp(side.logOdds, guess - stride, guess + stride));
            stride *= 3;
            return guesses[root] != guess;
        }
        double slope = Math.max(high.spent - low.spent, Double.MIN_NORMAL) / (high.safety - low.safety);
        double tie = Math.max(low.logOdds, Math.min(Math.log(prices.risk() / slope), high.logOdds));
        share = Math.clamp((Levels.safetyAt(tie) - low.safety) / (high.safety - low.safety), 0, 1);
        // No guess gives a bound above the value of a blend.
        double blend = prices.risk() * Levels.safetyAt(-tie) + low.spent + share * (high.spent - low.spent);
        guesses[root] = weights.plausible(root, tie);
        return guesses[root] != guess && (blend >= wanted || blend - bound > 2 * (wanted - blend));
    }

    @Override
    public Optional<Jump> jump() {
        Side low = weaker;
        Side high = stronger;
        return low == null || high == null
                ? Optional.empty()
                : Optional.of(new Jump(low.hours, high.hours, share, Double.POSITIVE_INFINITY));
    }
}
