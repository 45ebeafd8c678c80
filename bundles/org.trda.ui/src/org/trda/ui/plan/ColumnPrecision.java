package org.trda.ui.plan;

import java.util.Locale;
import java.util.stream.DoubleStream;
import org.trda.core.text.Figures;
import org.trda.ui.grid.Cell;

/** Writes a column of small figures to the same decimals, so that the eye finds those that matter. */
final class ColumnPrecision {
    private static final int MOST_DECIMALS = 8;

    private final int decimals;

    /** Gives the largest value two digits. */
    ColumnPrecision(DoubleStream values) {
        double largest = values.max().orElse(0);
        decimals = largest > 0 ? Math.max(3, 1 - (int) Math.floor(Math.log10(largest))) : 3;
    }

    /** @param sign what to put before a figure that is more than nothing */
    Cell cell(double value, String sign) {
        if (value <= 0) {
            return Cell.of(value, "0");
        }
        if (value < Math.pow(10, -decimals) / 2) {
            return Cell.of(value, "≈ 0");
        }
        return Cell.of(
                value,
                sign
                        + (decimals > MOST_DECIMALS
                                ? Figures.significant(value, 2)
                                : String.format(Locale.ROOT, "%." + decimals + "f", value)));
    }
}
