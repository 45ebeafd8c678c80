package org.trda.exchange.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.trda.core.text.InputException;
import org.trda.exchange.workbook.CellRange;

/**
 * Gives the cells of a merged range the value of its first, in the rows that hold something of their own. A number
 * reaches across too, into the columns that are in use; text does not, since a title merged across a table is one cell.
 */
final class MergedRanges {
    private final List<Row> rows;
    private final int[] numbers;
    private final BitSet usedColumns = new BitSet();
    private final RowCollector limits;

    private MergedRanges(List<Row> rows, RowCollector limits) {
        this.rows = new ArrayList<>(rows);
        this.limits = limits;
        numbers = rows.stream().mapToInt(Row::number).toArray();
        rows.forEach(row -> row.filledCells().forEach(cell -> usedColumns.set(cell.column())));
    }

    static List<Row> fill(List<Row> rows, List<CellRange> ranges, RowCollector limits) throws InputException {
        if (ranges.isEmpty()) {
            return rows;
        }
        MergedRanges sheet = new MergedRanges(rows, limits);
        for (CellRange range : ranges) {
            sheet.fill(range);
        }
        return sheet.rows.stream().filter(row -> row.width() > 0).toList();
    }

    private void fill(CellRange range) throws InputException {
        int top = Arrays.binarySearch(numbers, range.firstRow());
        if (top < 0 || rows.get(top).text(range.firstColumn()).isEmpty()) {
            return;
        }
        Cell first = rows.get(top).cell(range.firstColumn());
        int mark = rows.get(top).mark(first.column()) | Row.MERGED;
        int[] columns = usedColumns.stream()
                .dropWhile(column -> column < range.firstColumn())
                .takeWhile(column -> column <= range.lastColumn())
                .toArray();
        limits.countPlaces(usedColumns.length() / Long.SIZE);
        for (int i = top; i < numbers.length && numbers[i] <= range.lastRow(); i++) {
            limits.countPlaces(columns.length);
            for (int column : columns) {
                // What a range hides is no longer the cell's value.
                String text = column == first.column() || first.kind() == Cell.Kind.NUMBER ? first.text() : "";
                if ((i > top || column > first.column()) && !(text + rows.get(i).text(column)).isEmpty()) {
                    limits.countPlaces(Math.max(column, rows.get(i).width()));
                    rows.set(i, rows.get(i).with(column, text, mark));
                }
            }
        }
    }
}
