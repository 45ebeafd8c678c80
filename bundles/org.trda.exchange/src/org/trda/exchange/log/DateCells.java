package org.trda.exchange.log;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.DateReader;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Heading;

/** The dates in one column of a log. */
final class DateCells {
    private final LogTable table;
    private final LogColumn column;
    private final CellReader cells;
    private final DateReader dates;

    DateCells(LogTable table, LogColumn column, LogOptions.Calendar calendar, CellReader cells) {
        this.table = table;
        this.column = column;
        this.cells = cells;
        DateReader own = new DateReader(cellsOf(List.of(column)), calendar.order());
        // An export writes all its dates alike, so those of the last change may tell the day from the month.
        dates = own.knowsOrder() ? own : new DateReader(cellsOf(table.headed(Heading.OTHER_DATE), column), null);
    }

    private Stream<Cell> cellsOf(List<LogColumn> columns, LogColumn... more) {
        return Stream.concat(columns.stream(), Stream.of(more))
                .flatMap(each -> table.rows().stream().map(row -> row.cell(each.index())));
    }

    /** Throws if a date in these rows could have the day or the month first. */
    void requireOneOrder(List<Row> rows) throws InputException {
        Optional<Cell> ambiguous = rows.stream()
                .map(row -> row.cell(column.index()))
                .filter(dates::isAmbiguous)
                .findFirst();
        if (ambiguous.isPresent()) {
            throw new InputException(
                    table.sheet().place(ambiguous.get(), column.title()) + ": " + dates.question(ambiguous.get()));
        }
    }

    /** Empty for a bad cell, which is left with the cell reader. */
    Optional<LocalDate> read(Row row) {
        try {
            return Optional.of(dates.read(row.cell(column.index())));
        } catch (InputException bad) {
            cells.reject(row, column, bad.getMessage());
            return Optional.empty();
        }
    }

    /** The date of a row that does not count, so that a bad cell is no problem. */
    Optional<LocalDate> aside(Row row) {
        Cell cell = row.cell(column.index());
        try {
            return cell.isEmpty() || dates.isAmbiguous(cell) ? Optional.empty() : Optional.of(dates.read(cell));
        } catch (InputException bad) {
            return Optional.empty();
        }
    }
}
