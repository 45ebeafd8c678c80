package org.trda.exchange.log.rows;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trda.core.text.Figures;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Row;

/** How many of a sheet's rows were read, counted and left out, and why. It fills up while the sheet is read. */
public final class RowAccount {
    private final LogTable table;
    private final Map<Reason, Integer> rows = new EnumMap<>(Reason.class);
    private final Map<Reason, Map<String, Integer>> details = new EnumMap<>(Reason.class);

    public RowAccount(LogTable table) {
        this.table = table;
        table.asides().forEach(row -> leaveOut(Reason.NOT_DATA, row));
        if (table.sheet().filteredOut() > 0) {
            rows.put(Reason.HIDDEN, table.sheet().filteredOut());
        }
    }

    /** @param detail such as the type of the report; empty for none */
    public void leaveOut(Reason reason, String detail) {
        rows.merge(reason, 1, Integer::sum);
        if (!detail.isEmpty()) {
            details.computeIfAbsent(reason, key -> new LinkedHashMap<>()).merge(detail, 1, Integer::sum);
        }
    }

    public void leaveOut(Reason reason, Row row) {
        leaveOut(reason, "row " + row.number());
    }

    public int read() {
        return table.rows().size() + table.asides().size() + table.sheet().filteredOut();
    }

    public int counted() {
        return read() - rows.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Such as "Read 16 rows from Jira, counted 9 and left out 7 that are no bugs (Story 4, Task 3)." */
    public String sentence() {
        String start = "Read " + Figures.count(read(), "row")
                + table.tracker().map(tracker -> " from " + tracker.name()).orElse("");
        if (rows.isEmpty()) {
            return start + ", counted " + Figures.hours(read()) + " and left out none.";
        }
        String total = rows.size() > 1 ? Figures.hours(read() - counted()) + ": " : "";
        return rows.entrySet().stream()
                .map(entry -> entry.getKey().after(entry.getValue()) + detail(entry.getKey()))
                .collect(Collectors.joining(
                        "; ", start + ", counted " + Figures.hours(counted()) + " and left out " + total, "."));
    }

    /** The sentence after the name of the sheet, and how to overrule it. */
    public String note() {
        return table.sheet().place() + ": " + sentence()
                + (rows.keySet().stream().anyMatch(Reason::isByRule)
                        ? " To count other rows, choose them (--where, --all-rows)."
                        : "");
    }

    private String detail(Reason reason) {
        Map<String, Integer> tally = details.getOrDefault(reason, Map.of());
        boolean counts = tally.size() > 1 && tally.values().stream().anyMatch(count -> count > 1);
        List<String> items = tally.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(entry -> entry.getKey() + (counts ? " " + Figures.hours(entry.getValue()) : ""))
                .toList();
        return items.isEmpty() ? "" : " (" + Listing.of(items) + ")";
    }
}
