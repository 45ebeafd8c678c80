package org.trda.core.estimation;

/** An interval that holds the truth with the chance {@link #LEVEL}. An end that the data leaves open is infinite. */
public record Range(double low, double high) {
    public static final double LEVEL = 0.9;

    /** The standard normal quantile that leaves (1 − {@link #LEVEL})/2 above it. */
    public static final double NORMAL_QUANTILE = 1.6448536269514722;

    public boolean contains(double value) {
        return low <= value && value <= high;
    }
}
