package org.trda.core.growth;

import java.util.Map;

/**
 * One module's growth curve, m(t) = a·F(b·t).
 *
 * @param a the faults in all; 0 for a module that cannot fail
 * @param b the detection rate, per hour
 * @param shape the model's third parameter, ignored where it has none
 */
public record Growth(GrowthModel model, double a, double b, double shape) {
    /**
     * The most failures that a mission is taken to expect. A Weibull intensity can be infinite at hour 0; the ceiling
     * keeps sums and differences of logarithms finite.
     */
    public static final double MOST_MISSION_FAILURES = 1e15;

    public static Growth goelOkumoto(double a, double b) {
        return new Growth(GrowthModels.GOEL_OKUMOTO, a, b, 0);
    }

    /** m(t). */
    public double expectedFailures(double hours) {
        return a * model.cumulative(b * hours, shape);
    }

    /** m(to) − m(from). */
    public double expectedFailures(double fromHours, double toHours) {
        return a * model.between(b * fromHours, b * toHours, shape);
    }

    /** The faults expected to remain. Where failures never end, those of a million times 1/b hours. */
    public double faultsLeft(double hours) {
        return Math.max(0, expectedFailures(hours, model.horizon() / b));
    }

    /** λ(t) = m′(t), in failures per hour. */
    public double intensity(double hours) {
        return a == 0 ? 0 : a * b * Math.exp(model.logDensity(b * hours, shape));
    }

    public double peakHours() {
        return model.peak(shape) / b;
    }

    /**
     * ln r = −λ·τ, where λ is the highest intensity still to come: on a rising curve, the intensity now would make an
     * untested module look perfect. It never falls as the hours rise.
     */
    public double logReliability(double hours, double missionTime) {
        return -Math.min(intensity(Math.max(hours, peakHours())) * missionTime, MOST_MISSION_FAILURES);
    }

    /** The hours of test that find half of a. */
    public double halfwayHours() {
        return model.halfway(shape) / b;
    }

    public Map<String, Double> namedParameters() {
        return model.namedParameters(a, b, shape);
    }
}
