package org.trda.exchange.modules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;

/** The errors and warnings of one import, each with its place, in the order of the table. */
final class Remarks {
    /** More than anyone reads, and few enough to keep in memory. */
    private static final int MOST_LISTED = 1_000;

    /** More warnings of one kind than this fold into one, which names as many further rows. */
    private static final int MOST_ALIKE = 3;

    /** What differs between warnings of one kind. */
    private static final Pattern PARTICULARS = Pattern.compile("\".*\"|\\d[\\d.,]*(e-?\\d+)?");

    private record Remark(int row, int column, String text) {}

    private static final Comparator<Remark> IN_ORDER =
            Comparator.comparingInt(Remark::row).thenComparingInt(Remark::column);

    private final ColumnMap columns;
    private final List<Remark> errors = new ArrayList<>();
    private final Map<String, List<Remark>> warningsByKind = new LinkedHashMap<>();
    private int errorCount;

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
        String kind = cell.column() + PARTICULARS.matcher(cause).replaceAll("");
        warningsByKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(remark(cell, cause));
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
        List<String> lines = new ArrayList<>(lines(errors.stream()));
        if (errorCount > MOST_LISTED) {
            lines.add(columns.sheet().place() + ": And " + Figures.count(errorCount - MOST_LISTED, "more error") + ".");
        }
        if (errorCount > 0) {
            throw new InputException(lines);
        }
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(columns.sheet().notes());
        all.addAll(lines(warningsByKind.values().stream().flatMap(Remarks::folded)));
        return all;
    }

    private static Stream<Remark> folded(List<Remark> alike) {
        if (alike.size() <= MOST_ALIKE) {
            return alike.stream();
        }
        List<Remark> sorted = alike.stream().sorted(IN_ORDER).toList();
        String rows = sorted.subList(1, MOST_ALIKE + 1).stream()
                .map(remark -> String.valueOf(remark.row()))
                .collect(Collectors.joining(", "));
        int more = alike.size() - MOST_ALIKE - 1;
        Remark first = sorted.getFirst();
        return Stream.of(new Remark(
                first.row(),
                first.column(),
                first.text() + " Likewise in rows " + rows
                        + (more > 0 ? " and " + Figures.hours(more) + " more." : ".")));
    }

    private static List<String> lines(Stream<Remark> remarks) {
        return remarks.sorted(IN_ORDER).map(Remark::text).distinct().toList();
    }
}
