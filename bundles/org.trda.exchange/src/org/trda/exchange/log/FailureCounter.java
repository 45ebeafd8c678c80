package org.trda.exchange.log;

import java.util.Optional;
import org.trda.core.text.Figures;
import org.trda.exchange.log.columns.CountKind;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogLayout;
import org.trda.exchange.log.columns.LogTable;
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

    /** Whether the row says NA for its failures, or leaves a running total blank. */
    boolean isUnknown(Row row) {
        return layout.failures()
                .map(column -> row.cell(column.index()))
                .filter(cell -> LogTable.isNotKnown(cell) || cell.isEmpty() && layout.countKind() == CountKind.TOTALS)
                .isPresent();
    }

    /** To be called on the rows in order. It is 0 where there is no column of failures, or the cell is bad. */
    int next(Row row) {
        Optional<LogColumn> column = layout.failures();
        double value = column.isPresent() && !row.continuesMerge(column.get().index())
                ? cells.count(row, column.get())
                : Double.NaN;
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
