package org.trda.core.estimation;

import java.util.Arrays;

/** An interval that holds the truth with the chance {@link #LEVEL}. An end that the data leaves open is infinite. */
public record Range(double low, double high) {
    public static final double LEVEL = 0.9;

    /** The standard normal quantile that leaves (1 − {@link #LEVEL})/2 above it. */
    static final double NORMAL_QUANTILE = 1.6448536269514722;

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    /** The central interval of a sample, which it sorts. */
    static Range central(double[] sample) {
        Arrays.sort(sample);
        return new Range(quantile(sample, (1 - LEVEL) / 2), quantile(sample, (1 + LEVEL) / 2));
    }

    /** As {@link #central}, each end being the mean of the draws near it, so that a band of such ranges has no steps. */
    static Range smoothCentral(double[] sample) {
        Arrays.sort(sample);
        return new Range(meanNear(sample, (1 - LEVEL) / 2), meanNear(sample, (1 + LEVEL) / 2));
    }

    private static double meanNear(double[] sorted, double share) {
        int middle = rank(sorted, share);
        int reach = sorted.length / 100;
        return Arrays.stream(sorted, middle - reach, middle + reach + 1).sum() / (2 * reach + 1);
    }

    static double quantile(double[] sorted, double share) {
        return sorted[rank(sorted, share)];
    }

    private static int rank(double[] sorted, double share) {
        return (int) Math.round(share * (sorted.length - 1));
    }
}
