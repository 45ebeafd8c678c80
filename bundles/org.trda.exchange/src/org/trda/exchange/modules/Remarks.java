package org.trda.exchange.modules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;

/** The errors and warnings of one import, each with its place, in the order of the table. */
final class Remarks {
    /** More than anyone reads, and few enough to keep in memory. */
    private static final int MOST_LISTED = 1_000;

    private record Remark(int row, int column, String text) {}

    private final ColumnMap columns;
    private final List<Remark> errors = new ArrayList<>();
    private final List<Remark> warnings = new ArrayList<>();
    private int errorCount;
    private int warningCount;

    Remarks(ColumnMap columns) {
        this.columns = columns;
    }

    /** A cell of a negative column stands for its row, and one of row 0 for the whole table. */
    void error(Cell cell, String cause) {
        if (errorCount++ < MOST_LISTED) {
            errors.add(remark(cell, cause));
        }
    }

    void warning(Cell cell, String cause) {
        if (warningCount++ < MOST_LISTED) {
            warnings.add(remark(cell, cause));
        }
    }

    static Cell wholeTable() {
        return new Cell(0, -1, "", Cell.Kind.TEXT);
    }

    private Remark remark(Cell cell, String cause) {
        String place = cell.column() >= 0
                ? columns.sheet().place(cell, columns.name(cell.column()))
                : columns.sheet().place() + (cell.row() > 0 ? ", row " + cell.row() : "");
        return new Remark(cell.row(), cell.column(), place + ": " + cause);
    }

    void throwErrors() throws InputException {
        if (errorCount > 0) {
            throw new InputException(lines(errors, errorCount, "more error"));
        }
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(columns.sheet().notes());
        all.addAll(lines(warnings, warningCount, "more warning"));
        return all;
    }

    private List<String> lines(List<Remark> remarks, int count, String noun) {
        List<String> lines = new ArrayList<>(remarks.stream()
                .sorted(Comparator.comparingInt(Remark::row).thenComparingInt(Remark::column))
                .map(Remark::text)
                .distinct()
                .toList());
        if (count > MOST_LISTED) {
            lines.add(columns.sheet().place() + ": And " + Figures.count(count - MOST_LISTED, noun) + ".");
        }
        return lines;
    }
}
