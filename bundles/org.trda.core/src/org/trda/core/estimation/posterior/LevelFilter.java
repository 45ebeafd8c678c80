package org.trda.core.estimation.posterior;

/**
 * Follows x = ln a through a log, as a Kalman filter would: x is normal, it drifts between counts, and each count is
 * Poisson with the mean exposure·e^x times a log-normal burst. Laplace's method integrates over each count's mean.
 */
final class LevelFilter {
    /** Keeps the logarithm finite where a curve is long over. */
    private static final double LEAST_EXPOSURE = 1e-280;

    private double mean;
    private double variance;
    private double logLikelihood;

    LevelFilter(double mean, double variance) {
        this.mean = mean;
        this.variance = variance;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }

    /** The expectation of a. */
    double level() {
        return Math.exp(mean + variance / 2);
    }

    /** Up to a term that depends on the counts alone. */
    double logLikelihood() {
        return logLikelihood;
    }

    /** Lets ln a wander, with no lean either way: a lean would pass for growth. */
    void drift(double more) {
        variance += more;
    }

    /** Makes a less certain, and leaves its expectation as it is. */
    void widen(double more) {
        variance += more;
        mean -= more / 2;
    }

    void observe(double failures, double exposure, double bursts) {
        double spread = variance + bursts;
        double logSpread = Math.log(spread);
        double expected = mean + Math.log(Math.max(exposure, LEAST_EXPOSURE)) - bursts / 2;
        // At the mode η of the count's log mean, y = spread·e^η solves y + ln y = z.
        double logY = logOmega(logSpread + expected + spread * failures);
        double y = Math.exp(logY);
        double mode = logY - logSpread;
        double surprise = mode - expected;
        logLikelihood += failures * mode - (y + surprise * surprise / 2) / spread - Math.log(1 + y) / 2;
        // The density leans left, which puts its mean below its mode.
        double lean = spread * y / (2 * (1 + y) * (1 + y));
        double gain = variance / spread;
        mean += gain * (surprise - lean);
        variance *= 1 - gain * y / (1 + y);
    }

    /** The logarithm of Wright's omega function, by Halley's method from a close start. */
    private static double logOmega(double z) {
        double t = z < -1 ? z : z < 3 ? -0.567 + z * (0.635 - 0.061 * z) : Math.log(z - Math.log(z));
        for (int step = 0; step < 4; step++) {
            double y = Math.exp(t);
            double rest = z - y - t;
            double move = rest / (1 + y + rest * y / (2 + 2 * y));
            t += move;
            if (Math.abs(move) < 0.05) {
                break;
            }
        }
        return t;
    }
}
