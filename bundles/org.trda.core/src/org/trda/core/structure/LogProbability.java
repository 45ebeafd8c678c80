package org.trda.core.structure;

import java.util.Arrays;

/** Arithmetic on the logarithms of probabilities, accurate both near 0 and near 1. */
public final class LogProbability {
    private static final double LOG_HALF = -Math.log(2);

    /** Below e^−50, the chance that two members work is lost in rounding beside the chance that one does. */
    private static final double LOG_NEGLIGIBLE = -50;

    private LogProbability() {}

    /** ln(1 − p) from ln p. */
    public static double complement(double log) {
        return log > LOG_HALF ? Math.log(-Math.expm1(log)) : Math.log1p(-Math.exp(log));
    }

    /** ln(p + q) from ln p and ln q. */
    public static double sum(double first, double second) {
        double larger = Math.max(first, second);
        if (larger == Double.NEGATIVE_INFINITY) {
            return larger;
        }
        return larger + Math.log1p(Math.exp(Math.min(first, second) - larger));
    }

    /** The log of the chance that at least {@code needed} of these independent events happen. */
    public static double atLeast(int needed, double[] logs) {
        if (needed == 1) {
            return any(logs);
        }
        // exactly[j]: j events so far. The last entry gathers "needed or more". No step subtracts, so none cancels.
        double[] exactly = new double[needed + 1];
        Arrays.fill(exactly, 1, needed + 1, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < logs.length; i++) {
            double missed = complement(logs[i]);
            exactly[needed] = sum(exactly[needed], exactly[needed - 1] + logs[i]);
            for (int j = Math.min(i + 1, needed - 1); j > 0; j--) {
                exactly[j] = sum(exactly[j] + missed, exactly[j - 1] + logs[i]);
            }
            exactly[0] += missed;
        }
        if (exactly[needed] < LOG_HALF) {
            return exactly[needed];
        }
        double tooFew = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < needed; j++) {
            tooFew = sum(tooFew, exactly[j]);
        }
        return complement(tooFew);
    }

    private static double any(double[] logs) {
        double none = 0;
        for (double log : logs) {
            none += complement(log);
        }
        double result = complement(none);
        if (result > LOG_NEGLIGIBLE) {
            return result;
        }
        double total = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            total = sum(total, log);
        }
        return total;
    }
}
