package org.trda.ui.grid;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows that a table shows, in its order. Editing a cell never moves or hides its row. */
final class Rows<R> {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

    private List<R> all = List.of();
    private List<R> shown = List.of();
    private Optional<Predicate<R>> filter = Optional.empty();
    private Optional<Column<R>> sortColumn = Optional.empty();
    private boolean descending;

    List<R> shown() {
        return shown;
    }

    /** In a sorted or filtered table, new rows come last, so that they are seen. */
    void set(List<R> rows, Optional<Column<R>> sortedBy) {
        Set<R> before = identities(all);
        Set<R> now = identities(rows);
        all = rows;
        sortColumn = sortedBy;
        if (sortColumn.isEmpty() && filter.isEmpty() || Collections.disjoint(before, now)) {
            arrange();
        } else {
            shown = Stream.concat(
                            shown.stream().filter(now::contains), rows.stream().filter(row -> !before.contains(row)))
                    .toList();
        }
    }

    void filter(Optional<Predicate<R>> wanted) {
        filter = wanted;
        arrange();
    }

    /** @param column empty for the given order */
    void sort(Optional<Column<R>> column, boolean down) {
        sortColumn = column;
        descending = down;
        arrange();
    }

    private void arrange() {
        shown = all.stream().filter(filter.orElse(row -> true)).toList();
        sortColumn.ifPresent(column -> {
            if (column.numeric()) {
                sortBy(column.cell().andThen(Cell::rank));
            } else {
                sortBy(column.cell().andThen(cell -> naturalKey(cell.editable())));
            }
        });
    }

    private <K extends Comparable<K>> void sortBy(Function<R, K> key) {
        Map<R, K> keys = new IdentityHashMap<>();
        shown.forEach(row -> keys.put(row, key.apply(row)));
        Comparator<R> order = Comparator.comparing(keys::get);
        shown = shown.stream().sorted(descending ? order.reversed() : order).toList();
    }

    /** Puts "Module 9" before "module 10". */
    private static String naturalKey(String text) {
        return DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(12 - number.group().length()) + number.group());
    }

    private Set<R> identities(List<R> rows) {
        Set<R> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(rows);
        return set;
    }
}
