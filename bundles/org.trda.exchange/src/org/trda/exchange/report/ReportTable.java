package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trda.model.planning.Figure;

/**
 * A table that every view of a plan lays out alike. A cell is a {@link Figure} or text.
 *
 * @param footer the row of totals; empty if there is none
 */
public record ReportTable(List<String> header, List<List<Object>> rows, List<Object> footer) {
    /** Builds a table column by column. */
    static final class Builder<T> {
        private final List<T> items;
        private final List<String> header = new ArrayList<>();
        private final List<Function<T, Object>> cells = new ArrayList<>();
        private final List<Object> footer = new ArrayList<>();

        Builder(List<T> items) {
            this.items = items;
        }

        Builder<T> column(String name, Function<T, Object> cell) {
            return column(name, cell, "");
        }

        Builder<T> column(String name, Function<T, Object> cell, Object total) {
            header.add(name);
            cells.add(cell);
            footer.add(total);
            return this;
        }

        /** A column that is left out if it has nothing in it. */
        Builder<T> optional(String name, Function<T, Object> cell) {
            return items.stream().map(cell).allMatch(""::equals) ? this : column(name, cell);
        }

        ReportTable build() {
            List<List<Object>> rows = items.stream()
                    .map(item -> cells.stream().map(cell -> cell.apply(item)).toList())
                    .toList();
            return new ReportTable(header, rows, footer.stream().allMatch(""::equals) ? List.of() : footer);
        }
    }

    public static String text(Object cell) {
        return cell instanceof Figure figure ? figure.text() : cell.toString();
    }

    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Figure);
    }

    /** How many columns of text come before the first of numbers. */
    public int textColumns() {
        return (int) IntStream.range(0, header.size())
                .takeWhile(column -> !isNumeric(column))
                .count();
    }

    /** Parts narrow enough to print, of about equal width. Each repeats the leading columns of text. */
    List<ReportTable> split(int mostNumbers) {
        int names = textColumns();
        int numbers = header.size() - names;
        if (numbers <= mostNumbers) {
            return List.of(this);
        }
        int width = Math.ceilDiv(numbers, Math.ceilDiv(numbers, mostNumbers));
        List<ReportTable> parts = new ArrayList<>();
        for (int first = names; first < header.size(); first += width) {
            int from = first;
            int to = Math.min(header.size(), first + width);
            parts.add(new ReportTable(
                    pick(header, names, from, to),
                    rows.stream().map(row -> pick(row, names, from, to)).toList(),
                    footer.isEmpty() ? footer : pick(footer, names, from, to)));
        }
        return parts;
    }

    private static <C> List<C> pick(List<C> row, int names, int from, int to) {
        List<C> picked = new ArrayList<>(row.subList(0, names));
        picked.addAll(row.subList(from, to));
        return picked;
    }
}
