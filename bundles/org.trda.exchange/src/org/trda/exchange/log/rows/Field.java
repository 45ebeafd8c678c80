package org.trda.exchange.log.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Heading;
import org.trda.exchange.tracker.Labels;
import org.trda.exchange.tracker.Meaning;
import org.trda.model.RowRule;

/** A column of a log with its namesakes, and the user's conditions on it. */
final class Field {
    private static final String YES = "yes";
    private static final Pattern UNSET = Pattern.compile("0*|-+|false|no|null", Pattern.CASE_INSENSITIVE);
    private static final Pattern PULL_REQUEST_LINK = Pattern.compile("/(pulls?|merge_requests)/\\d");

    final LogColumn column;
    private final List<LogColumn> columns;
    private final List<Condition> conditions = new ArrayList<>();
    private final Map<String, Meaning> meanings = new HashMap<>();

    Field(LogTable table, LogColumn column) {
        columns = table.withRepeats(column);
        this.column = columns.getFirst();
    }

    void add(Condition condition) {
        conditions.add(condition);
    }

    boolean isLabels() {
        return column.heading() == Heading.LABELS;
    }

    /** At least one, which is empty where the row has none. A column that only marks rows has one value. */
    List<String> values(Row row) {
        List<String> values = new ArrayList<>(1);
        for (LogColumn each : columns) {
            String text = row.text(each.index());
            if (isLabels()) {
                values.addAll(Labels.split(text));
            } else if (column.isOneOf(Heading.PULL_REQUEST, Heading.DUPLICATE_OF)) {
                values.add(UNSET.matcher(text).matches() ? "" : YES);
            } else if (column.heading() == Heading.LINK) {
                values.add(PULL_REQUEST_LINK.matcher(text).find() ? "pull request" : "");
            } else if (!text.isEmpty()) {
                values.add(text);
            }
        }
        return values.isEmpty() ? List.of("") : values;
    }

    Meaning meaning(String value) {
        if (value.equals(YES) && column.isOneOf(Heading.PULL_REQUEST, Heading.DUPLICATE_OF)) {
            return column.heading() == Heading.PULL_REQUEST ? Meaning.PULL_REQUEST : Meaning.DUPLICATE;
        }
        return meanings.computeIfAbsent(value, Meaning::of);
    }

    /** The rows that have each value, in the order of first sight. */
    Map<String, Integer> tally(List<Row> rows) {
        Map<String, Integer> tally = new LinkedHashMap<>();
        rows.forEach(row -> values(row).forEach(value -> tally.merge(value, 1, Integer::sum)));
        return tally;
    }

    /** A row must have a label from each list, but one of the listed values is enough elsewhere. */
    boolean admits(List<String> values) {
        boolean anyMet = false;
        boolean anyUnmet = false;
        for (Condition condition : conditions) {
            boolean met = values.stream().anyMatch(value -> covers(condition, value));
            if (condition.rule() == RowRule.EXCEPT && met) {
                return false;
            }
            anyMet |= condition.rule() == RowRule.ONLY && met;
            anyUnmet |= condition.rule() == RowRule.ONLY && !met;
        }
        return !anyUnmet || anyMet && !isLabels();
    }

    /** Whether the user asked for this value, whatever the rule says of it. */
    boolean isWanted(String value) {
        return conditions.stream()
                .anyMatch(condition -> condition.rule() != RowRule.EXCEPT && covers(condition, value));
    }

    boolean has(RowRule rule) {
        return conditions.stream().anyMatch(condition -> condition.rule() == rule);
    }

    boolean hasConditions() {
        return !conditions.isEmpty();
    }

    /** The value itself, one of several components in it, or a part of its path. */
    private boolean covers(Condition condition, String value) {
        if (condition.names(value)) {
            return true;
        }
        for (int at = value.indexOf('\\'); at >= 0; at = value.indexOf('\\', at + 1)) {
            if (condition.names(value.substring(0, at)) || condition.names(value.substring(at + 1))) {
                return true;
            }
        }
        return column.heading() == Heading.MODULE
                && Labels.split(value).stream().anyMatch(condition::names);
    }

    /** Those that the user wants rows to have, and that none has: most likely slips of the pen. */
    List<String> absentValues(Set<String> present) {
        return conditions.stream()
                .filter(condition -> condition.rule() == RowRule.ONLY)
                .flatMap(condition -> condition.values().stream())
                .filter(wanted -> {
                    Condition alone = new Condition("", RowRule.ONLY, List.of(wanted));
                    return present.stream().noneMatch(value -> covers(alone, value));
                })
                .toList();
    }
}
