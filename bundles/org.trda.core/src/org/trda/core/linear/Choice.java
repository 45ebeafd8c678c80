package org.trda.core.linear;

import java.util.List;

/** A set of columns, of which a solution takes a blend with weights that add up to 1. */
@FunctionalInterface
public interface Choice<T> {
    /** The column of the least {@link Column#pricedAt}. No price is negative. */
    Column<T> cheapest(double[] prices);

    /** The choice among a few columns, at least one. Of equals it takes the first. */
    static <T> Choice<T> among(List<Column<T>> columns) {
        return prices -> {
            Column<T> best = columns.getFirst();
            double least = Double.POSITIVE_INFINITY;
            for (Column<T> column : columns) {
                double value = column.pricedAt(prices);
                if (value < least) {
                    least = value;
                    best = column;
                }
            }
            return best;
        };
    }
}
