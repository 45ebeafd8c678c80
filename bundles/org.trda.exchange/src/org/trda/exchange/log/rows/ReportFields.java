package org.trda.exchange.log.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trda.exchange.log.columns.LogLayout;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.tracker.Heading;
import org.trda.exchange.tracker.Meaning;

/** The fields that say what each report is, found by their headings, or by their values where a heading says nothing. */
final class ReportFields {
    /** A field with more values than this is no list to choose from. */
    static final int MOST_VALUES = 40;

    final Optional<Field> type;
    final List<Field> labels;
    final List<Field> severities;

    /** All whose values bear on whether a row counts. */
    final List<Field> judged;

    private final LogTable table;
    private final Fields all;
    private final Map<Field, Set<Meaning>> meanings = new HashMap<>();

    ReportFields(LogTable table, LogLayout layout, Fields all) {
        this.table = table;
        this.all = all;
        List<Field> unnamed = headed(Heading.CATEGORY, Heading.UNKNOWN).stream()
                .filter(field -> !layout.module().equals(Optional.of(field.column)) && isPickList(field))
                .toList();
        List<Field> types = headed(Heading.TYPE);
        type = types.stream()
                .filter(field -> meanings(field).contains(Meaning.BUG))
                .findFirst()
                .or(() -> types.stream().findFirst())
                .or(() -> unnamed.stream()
                        .filter(field -> meanings(field).containsAll(Set.of(Meaning.BUG, Meaning.OTHER_WORK)))
                        .findFirst());
        labels = headed(Heading.LABELS);
        severities = headed(Heading.SEVERITY);
        List<Field> outcomes = new ArrayList<>(headed(Heading.STATUS, Heading.RESOLUTION, Heading.REPRODUCIBILITY));
        unnamed.stream()
                .filter(field -> meanings(field).contains(Meaning.DUPLICATE)
                        || meanings(field).contains(Meaning.UNREPRODUCIBLE)
                        || field.column.heading() == Heading.UNKNOWN
                                && meanings(field).contains(Meaning.INVALID))
                .forEach(outcomes::add);
        List<Field> marks = headed(Heading.PULL_REQUEST, Heading.DUPLICATE_OF, Heading.LINK);
        judged = Stream.of(type.stream().toList(), labels, outcomes, severities, marks)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    List<Field> headed(Heading... headings) {
        return table.columns().stream()
                .filter(column -> column.isOneOf(headings))
                .map(all::of)
                .distinct()
                .toList();
    }

    /** Whether its few values come again and again, as those from a list do. */
    boolean isPickList(Field field) {
        Set<String> seen = new HashSet<>();
        int most = Math.min(MOST_VALUES, 2 * table.rows().size() / 3);
        return table.rows().stream().allMatch(row -> {
            seen.addAll(field.values(row));
            return seen.size() <= most;
        });
    }

    Set<Meaning> meanings(Field field) {
        return meanings.computeIfAbsent(
                field,
                key -> field.tally(table.rows()).keySet().stream()
                        .map(field::meaning)
                        .collect(Collectors.toSet()));
    }

    /** "Review" is a kind of work as a type, but not as a status; "duplicate" says nothing as a severity. */
    Meaning meaning(Field field, String value) {
        if (!judged.contains(field)) {
            return Meaning.NONE;
        }
        Meaning meaning = field.meaning(value);
        if (severities.contains(field)) {
            return meaning == Meaning.OTHER_WORK ? meaning : Meaning.NONE;
        }
        return field.isLabels() || type.equals(Optional.of(field)) || meaning.rejects() ? meaning : Meaning.NONE;
    }
}
