package org.trda.exchange.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A sheet of a workbook, or the whole of a text file.
 *
 * @param name empty for a text file
 * @param rows those with something in them; at least one
 * @param decimal the mark that the user named, if any
 * @param pointIsDecimal whether the kind of file settles that 1.234 is a fraction, where no other number does
 * @param notes warnings on how the file was read, to pass on to the user
 * @param filteredOut how many rows a filter hides, which are not among the rows
 */
public record Sheet(
        String file,
        String name,
        boolean hidden,
        List<Row> rows,
        @Nullable DecimalMark decimal,
        boolean pointIsDecimal,
        List<String> notes,
        int filteredOut) {
    private static final int MOST_ROWS_ABOVE_HEADER = 100;

    public Sheet(
            String file,
            String name,
            boolean hidden,
            List<Row> rows,
            @Nullable DecimalMark decimal,
            boolean pointIsDecimal,
            List<String> notes) {
        this(file, name, hidden, rows, decimal, pointIsDecimal, notes, 0);
    }

    /** The columns up to the last filled one. It takes a pass over the rows. */
    public int width() {
        return rows.stream().mapToInt(Row::width).max().orElse(0);
    }

    /** The first of the rows near the top that has the most known column names; empty if none has any. */
    public Optional<Row> header(Predicate<String> isKnownName) {
        Row best = null;
        long most = 0;
        for (Row row : rows.subList(0, Math.min(rows.size(), MOST_ROWS_ABOVE_HEADER))) {
            long known = row.filledCells().stream()
                    .map(Cell::text)
                    .filter(isKnownName)
                    .count();
            if (known > most) {
                most = known;
                best = row;
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    public List<Row> rowsBelow(Row header) {
        return rows.subList(rows.indexOf(header) + 1, rows.size());
    }

    /** Reads numbers with the decimal mark that the whole sheet shows. */
    public NumberReader numbers() {
        return numbers(rows, IntStream.range(0, width()).boxed().toList());
    }

    /** Reads numbers with the decimal mark that these cells show, so that a column of versions cannot mislead. */
    public NumberReader numbers(List<Row> data, Collection<Integer> columns) {
        return new NumberReader(this, data, columns);
    }

    /** The start of a message about the sheet. */
    public String place() {
        return name.isEmpty() ? file : file + ", sheet " + Cell.quote(name);
    }

    public String place(Row row) {
        return place() + ", row " + row.number();
    }

    /** @param columnName the column's header, or empty if it has none */
    public String place(Cell cell, String columnName) {
        String column = Cell.letters(cell.column()) + (columnName.isEmpty() ? "" : " " + Cell.quote(columnName));
        return place() + ", row " + cell.row() + ", column " + column;
    }
}
