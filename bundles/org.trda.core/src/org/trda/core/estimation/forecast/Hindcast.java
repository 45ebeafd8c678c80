package org.trda.core.estimation.forecast;

import org.trda.core.estimation.Prediction;

/**
 * A forecast that is made from the start of a log, beside what the rest of the log holds.
 *
 * @param at when the start ends
 * @param actual the failures in the rest
 */
public record Hindcast(double at, Prediction forecast, long actual) {
    public boolean held() {
        return forecast.contains(actual);
    }

    /** The logarithm of the factor by which the median is off; 1 is added to both, since either may be 0. */
    public double error() {
        return Math.abs(Math.log((forecast.median() + 1) / (actual + 1)));
    }
}
