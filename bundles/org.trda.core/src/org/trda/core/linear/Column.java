package org.trda.core.linear;

/**
 * One option of a {@link Choice}: what it costs, and how much it takes of some rows.
 *
 * @param rows may name a row more than once; its amounts then add up
 * @param source what the column stands for
 */
public record Column<T>(double cost, int[] rows, double[] amounts, T source) {
    public double pricedAt(double[] prices) {
        double value = cost;
        for (int k = 0; k < rows.length; k++) {
            value += prices[rows[k]] * amounts[k];
        }
        return value;
    }

    /** The size of the terms of {@link #pricedAt}, from which its rounding error follows. */
    double magnitudeAt(double[] prices) {
        double size = Math.abs(cost);
        for (int k = 0; k < rows.length; k++) {
            size += Math.abs(prices[rows[k]] * amounts[k]);
        }
        return size;
    }
}
