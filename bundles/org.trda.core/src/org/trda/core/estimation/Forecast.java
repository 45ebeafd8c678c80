package org.trda.core.estimation;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a plan may really achieve, given how little is known of each module. Low and high bound the central 90% interval of
 * the true reliability; all three are logarithms.
 *
 * @param chanceOfTarget the chance that the true reliability reaches the target, where there is one
 * @param faultsFound in the open phases
 * @param faultsLeft after them
 * @param assured present where a confidence is asked for
 */
public record Forecast(
        double lowLogReliability,
        double medianLogReliability,
        double highLogReliability,
        OptionalDouble chanceOfTarget,
        Prediction faultsFound,
        Prediction faultsLeft,
        Prediction weightedFaultsLeft,
        Optional<Assured> assured) {

    /** The results that are reached, or bettered, with a chance. */
    public record Assured(double confidence, double logReliability, double weightedFaultsLeft) {}

    /** The chance in words that claim no more than the draws can show: "62%", "under 1%" or "over 99%". */
    public static String chanceText(double chance) {
        if (chance < 0.01) {
            return "under 1%";
        }
        return chance > 0.99 ? "over 99%" : Math.round(100 * chance) + "%";
    }
}
