package org.trda.exchange.log;

import java.util.Optional;
import org.trda.core.text.Figures;
import org.trda.exchange.table.Row;

/** The failures in each row of one module, from counts or from running totals. */
final class FailureCounter {
    private final CellReader cells;
    private final LogLayout layout;
    private double total;

    FailureCounter(CellReader cells, LogLayout layout) {
        this.cells = cells;
        this.layout = layout;
    }

    /** To be called on the rows in order. It is 0 where there is no column of failures, or the cell is bad. */
    int next(Row row) {
        Optional<LogColumn> column = layout.failures();
        double value = column.isPresent() ? cells.count(row, column.get()) : Double.NaN;
        if (Double.isNaN(value) || layout.countKind() == CountKind.COUNTS) {
            return (int) value;
        }
        double before = total;
        total = value;
        if (value < before) {
            cells.reject(
                    row,
                    column.get(),
                    "The running total falls, from " + Figures.hours(before) + " to " + Figures.hours(value) + ".");
        }
        return (int) Math.max(0, value - before);
    }
}
