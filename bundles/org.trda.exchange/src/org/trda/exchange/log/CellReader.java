package org.trda.exchange.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogLayout;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.NumberReader;
import org.trda.exchange.table.Row;

/** Reads a log's numbers, and gathers every bad cell so that all are reported at once. */
final class CellReader {
    private static final int MOST_PROBLEMS = 100;
    private static final long MOST_FAILURES = 1_000_000_000;
    private static final double LATEST_TIME = 1e15;

    private final LogTable table;
    private final NumberReader numbers;
    private final List<String> problems = new ArrayList<>();
    private int problemCount;

    CellReader(LogTable table, LogLayout layout) {
        this.table = table;
        // A list of bugs has no numbers to read, and may be long.
        List<Integer> columns = table.columns().stream()
                .filter(column -> !layout.listsBugs())
                .filter(column -> layout.dataColumns().contains(column) || table.mostly(column, Cell::looksNumeric))
                .filter(column -> !layout.module().equals(Optional.of(column)))
                .map(LogColumn::index)
                .toList();
        numbers = table.sheet().numbers(table.rows(), columns);
    }

    /** A number that is only compared with, so that a bad cell is no problem: NaN then. */
    double aside(Row row, LogColumn column) {
        return LogTable.orNaN(numbers, row.cell(column.index()));
    }

    /** A time or another number from 0 up, or NaN for a bad cell. */
    double amount(Row row, LogColumn column) {
        return read(row, column, false, LATEST_TIME);
    }

    /** A whole number, or NaN for a bad cell. */
    double count(Row row, LogColumn column) {
        return read(row, column, true, MOST_FAILURES);
    }

    boolean flag(Row row, LogColumn column) {
        return read(row, column, true, 1) == 1;
    }

    private double read(Row row, LogColumn column, boolean whole, double most) {
        Cell cell = row.cell(column.index());
        if (cell.isEmpty()) {
            reject(row, column, "The cell is empty." + (whole ? " Write 0 for no failure." : ""));
            return Double.NaN;
        }
        try {
            double value = whole ? numbers.whole(cell) : numbers.decimal(cell);
            if (value >= 0 && value <= most) {
                return value;
            }
            reject(
                    row,
                    column,
                    Cell.quote(cell.text()) + (value < 0 ? " is negative." : " is over " + Figures.hours(most) + "."));
        } catch (InputException bad) {
            reject(row, column, bad.getMessage());
        }
        return Double.NaN;
    }

    void reject(Row row, LogColumn column, String cause) {
        if (++problemCount <= MOST_PROBLEMS) {
            problems.add(table.place(row, column) + ": " + cause);
        }
    }

    void throwProblems() throws InputException {
        if (problemCount > MOST_PROBLEMS) {
            problems.add(
                    table.sheet().place() + ": " + Figures.count(problemCount - MOST_PROBLEMS, "more bad cell") + ".");
        }
        if (problemCount > 0) {
            throw new InputException(problems);
        }
    }
}
