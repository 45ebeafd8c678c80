package org.trda.exchange.log.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Heading;
import org.trda.exchange.tracker.Labels;
import org.trda.model.RowRule;

/** The rows of one sheet that are bugs, under the rule and the user's conditions. */
final class BugSheet {
    /** More labels than this are a haystack, and the rare ones are not listed. */
    private static final int MOST_LISTED = 300;

    final LogSheet sheet;
    final List<Row> bugs = new ArrayList<>();
    final Optional<ComponentCells> components;

    private final ReportFields report;
    private final Triage triage;
    private final boolean allRows;

    BugSheet(LogSheet given, boolean allRows, ComponentMap map) {
        this.allRows = allRows;
        report = new ReportFields(given.table(), given.layout(), given.fields());
        triage = new Triage(given.table(), report);
        for (Row row : given.table().rows()) {
            Optional<Triage.Verdict> verdict = given.fields()
                    .refusing(row)
                    .map(field -> new Triage.Verdict(Reason.FILTERED, field.column.reference()))
                    .or(() -> allRows ? Optional.empty() : triage.judge(row));
            verdict.ifPresentOrElse(out -> given.account().leaveOut(out.reason(), out.value()), () -> bugs.add(row));
        }
        components = ComponentCells.find(given, report, bugs, map);
        sheet = given.withModule(components.map(cells -> cells.column));
    }

    List<Component> componentsOf(Row row) {
        return components.map(cells -> cells.of(row)).orElse(List.of());
    }

    /** Drops the bugs that were seen before, in this sheet or another: exports that come in pages may overlap. */
    void dropRepeats(Set<String> seen) {
        LogTable table = sheet.table();
        Optional<LogColumn> id =
                table.headed(Heading.ID, Heading.SERIAL).stream().findFirst();
        if (allRows || table.tracker().isEmpty() || id.isEmpty()) {
            return;
        }
        int date = sheet.layout().clock().orElseThrow().index();
        bugs.removeIf(row -> {
            String number = row.text(id.get().index());
            boolean repeats = !number.isEmpty()
                    && !seen.add(number + "\n" + row.text(date) + "\n"
                            + componentsOf(row).hashCode());
            if (repeats) {
                sheet.account().leaveOut(Reason.REPEATED, number);
            }
            return repeats;
        });
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        triage.doubt().filter(doubt -> !allRows).ifPresent(warnings::add);
        components.flatMap(ComponentCells::doubt).ifPresent(warnings::add);
        if (components.isEmpty() && sheet.chosen().module() == null) {
            report.headed(Heading.AREA, Heading.PRODUCT, Heading.CATEGORY, Heading.LABELS).stream()
                    .filter(this::couldSplit)
                    .findFirst()
                    .ifPresent(field -> warnings.add("Took all bugs to be of one module. To split them by "
                            + field.column.label() + ", name it (--module-column "
                            + Columns.argument(field.column.reference()) + ")."));
        }
        return warnings.stream().map(text -> sheet.place() + ": " + text).toList();
    }

    private boolean couldSplit(Field field) {
        Set<String> values = field.tally(bugs).keySet();
        return field.isLabels()
                ? values.stream().anyMatch(label -> Labels.component(label).isPresent())
                : values.size() > 1 && !report.judged.contains(field);
    }

    /** Those that the rule looks at, then others that have a few values. */
    List<ColumnValues> columnValues() {
        Stream<Field> others = report
                .headed(
                        Heading.PRODUCT,
                        Heading.RELEASE,
                        Heading.PERIOD,
                        Heading.CATEGORY,
                        Heading.OTHER,
                        Heading.UNKNOWN)
                .stream()
                .filter(field -> !sheet.layout().module().equals(Optional.of(field.column)))
                .filter(field -> report.isPickList(field)
                        && field.tally(sheet.table().rows()).size() > 1);
        return Stream.of(report.judged.stream(), sheet.fields().conditioned().stream(), others)
                .flatMap(fields -> fields)
                .distinct()
                .map(this::values)
                .filter(column ->
                        column.values().stream().anyMatch(value -> !value.text().isEmpty()))
                .toList();
    }

    private ColumnValues values(Field field) {
        Map<String, Integer> tally = field.tally(sheet.table().rows());
        if (field.isLabels() && !allRows && !field.has(RowRule.ONLY) && triage.unmarkedRows() > 0) {
            tally.remove("");
            tally.put(Triage.UNMARKED, (int) triage.unmarkedRows());
        }
        List<ColumnValues.Value> values = tally.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(MOST_LISTED)
                .map(entry -> {
                    boolean byRule = allRows || triage.passes(field, entry.getKey());
                    boolean counts =
                            field.admits(List.of(entry.getKey())) && (byRule || field.isWanted(entry.getKey()));
                    return new ColumnValues.Value(entry.getKey(), entry.getValue(), counts, byRule);
                })
                .toList();
        return new ColumnValues(field.column.reference(), values);
    }
}
