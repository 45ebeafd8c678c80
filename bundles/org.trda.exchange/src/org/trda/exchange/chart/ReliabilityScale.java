package org.trda.exchange.chart;

import java.util.Arrays;
import org.trda.core.structure.LogProbability;

/**
 * Places reliabilities on an axis. Ordinary ones get a linear axis. Where that would press them against 0 or 1, each
 * step is a power of ten instead: 0.01, 0.1, 0.5, 0.9, 0.99, 0.999.
 */
public final class ReliabilityScale {
    private static final double LN_10 = Math.log(10);
    private static final int MOST_DECIMALS = 6;

    private final boolean linear;
    private final Axis axis;

    private ReliabilityScale(boolean linear, Axis axis) {
        this.linear = linear;
        this.axis = axis;
    }

    /** A scale for these values of ln R, at least one. */
    public static ReliabilityScale of(String title, double... logs) {
        double least = Math.exp(Arrays.stream(logs).min().orElseThrow());
        double most = Math.exp(Arrays.stream(logs).max().orElseThrow());
        double[] decades = Arrays.stream(logs)
                .map(ReliabilityScale::decades)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (decades.length == 0) {
            return new ReliabilityScale(true, Axis.linear(title, 0, 1));
        }
        if (most >= 0.01 && (most <= 0.99 || most <= 0.999 && least >= 0.9)) {
            return new ReliabilityScale(true, Axis.linear(title, least < most / 2 ? 0 : least, most));
        }
        return new ReliabilityScale(false, inDecades(title, decades[0], decades[decades.length - 1]));
    }

    private static Axis inDecades(String title, double least, double most) {
        // An untested system lies dozens of decades down, and would squeeze the part that matters.
        double floor = most > -1 ? -1 : 2 * most - 2;
        double bottom = Math.max(least, floor);
        double step = Math.max(1, Axis.roundStep(Math.max(Math.max(most - bottom, 1), Math.abs(most) * 1e-3) / 5));
        double lower = Math.floor(bottom / step + 1e-9) * step;
        double upper = Math.max(Math.ceil(most / step - 1e-9) * step, lower + step);
        boolean cutOff = least < lower - 1e-6;
        return new Axis(title, lower, upper, step, at -> (cutOff && at == lower ? "≤ " : "") + label((long) at))
                .wholeOnly();
    }

    public Axis axis() {
        return axis;
    }

    /** Where a reliability lies on the axis, from its logarithm. One beyond the axis lies at its end. */
    public double position(double logReliability) {
        return Math.clamp(linear ? Math.exp(logReliability) : decades(logReliability), axis.lower(), axis.upper());
    }

    private static double decades(double log) {
        double failure = LogProbability.complement(Math.min(log, 0));
        if (log < -LN_10) {
            return log / LN_10;
        }
        return failure < -LN_10 ? -failure / LN_10 : (log - failure) / Math.log(9);
    }

    private static String label(long decades) {
        if (decades == 0) {
            return "0.5";
        }
        if (decades > 0) {
            return decades > MOST_DECIMALS ? "1 - 1e-" + decades : "0." + "9".repeat((int) decades);
        }
        return decades < -3 ? "1e" + decades : "0." + "0".repeat((int) -decades - 1) + "1";
    }
}
