package org.trda.exchange.log.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trda.core.text.Figures;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Row;

/** The bugs that count, each with its modules, in one export or in the several files of one. */
public final class BugList {
    /** @param modules at least one; the empty name where the list has no components */
    public record Bug(Row row, List<String> modules) {}

    /** The bugs of one sheet. */
    public record Part(LogSheet sheet, List<Bug> bugs) {}

    /**
     * A component, and where its bugs go.
     *
     * @param path what names it in a {@link ComponentMap}, whatever else an export holds
     * @param module {@link ComponentMap#NO_MODULE} where they are left out
     */
    public record Filing(String name, String path, int bugs, String module) {}

    private final List<BugSheet> sheets;
    private final ComponentModules modules;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Component, Integer> bugsByComponent = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private BugList(List<BugSheet> sheets, ComponentMap map) {
        this.sheets = sheets;
        Set<Component> all = new LinkedHashSet<>();
        sheets.forEach(sheet -> all.addAll(componentsIn(sheet)));
        modules = new ComponentModules(
                all,
                map,
                sheets.getFirst().components.filter(ComponentCells::isStandIn).isPresent());
        Set<String> seen = new HashSet<>();
        for (BugSheet sheet : sheets) {
            sheet.dropRepeats(seen);
            warnings.addAll(sheet.warnings());
            parts.add(new Part(
                    sheet.sheet,
                    sheet.components.isPresent()
                            ? filed(sheet)
                            : sheet.bugs.stream()
                                    .map(row -> new Bug(row, List.of("")))
                                    .toList()));
        }
        LogTable last = sheets.getLast().sheet.table();
        last.tracker()
                .filter(tracker ->
                        tracker.limits().contains(String.valueOf(last.rows().size())))
                .ifPresent(tracker -> warnings.add(last.sheet().place() + ": It has just "
                        + Figures.count(last.rows().size(), "row") + ", at which " + tracker.name()
                        + " may have cut it off. If there are more, export them too, and give all the files."));
        modules.warnings().forEach(text -> warnings.add(sheets.getFirst().sheet.place() + ": " + text));
    }

    /** One for each sheet; but trackers limit the rows of an export, so sheets that share a component are one list. */
    public static List<BugList> of(List<LogSheet> sheets, boolean allRows, ComponentMap map) {
        List<BugSheet> all =
                sheets.stream().map(sheet -> new BugSheet(sheet, allRows, map)).toList();
        List<BugSheet> filed =
                all.stream().filter(sheet -> sheet.components.isPresent()).toList();
        Set<Component> seen = new HashSet<>();
        boolean shared = filed.size() > 1
                && filed.stream().flatMap(sheet -> componentsIn(sheet).stream()).anyMatch(one -> !seen.add(one));
        List<BugList> lists = new ArrayList<>();
        for (BugSheet sheet : all) {
            if (!shared || sheet.components.isEmpty()) {
                lists.add(new BugList(List.of(sheet), map));
            } else if (sheet == filed.getFirst()) {
                lists.add(new BugList(filed, map));
            }
        }
        return lists;
    }

    /** Those of all rows, so that a name does not depend on which rows count. */
    private static Set<Component> componentsIn(BugSheet sheet) {
        Set<Component> components = new LinkedHashSet<>();
        sheet.sheet.table().rows().forEach(row -> components.addAll(sheet.componentsOf(row)));
        return components;
    }

    private List<Bug> filed(BugSheet sheet) {
        List<Bug> bugs = new ArrayList<>();
        List<Row> unfiled = new ArrayList<>();
        for (Row row : sheet.bugs) {
            List<Component> components = new ArrayList<>(sheet.componentsOf(row));
            components.removeIf(sheet.components.orElseThrow()::isUnwanted);
            boolean hasNone = components.stream().noneMatch(modules::files);
            if (hasNone) {
                components.addFirst(Component.NONE);
            }
            components.forEach(component -> bugsByComponent.merge(component, 1, Integer::sum));
            List<String> own = components.stream()
                    .map(modules::moduleOf)
                    .filter(module -> !module.equals(ComponentMap.NO_MODULE))
                    .distinct()
                    .toList();
            if (!own.isEmpty()) {
                bugs.add(new Bug(row, own));
            } else if (hasNone) {
                sheet.sheet.account().leaveOut(Reason.NO_COMPONENT, "");
                if (!modules.isTold(Component.NONE)) {
                    unfiled.add(row);
                }
            } else {
                sheet.sheet.account().leaveOut(Reason.SKIPPED_COMPONENT, modules.name(components.getFirst()));
            }
        }
        warnOf(
                sheet.sheet.place(),
                unfiled,
                bugs.stream().filter(bug -> bug.modules().size() > 1).count());
        return bugs;
    }

    private void warnOf(String place, List<Row> unfiled, long shared) {
        if (!unfiled.isEmpty()) {
            warnings.add(
                    place + ": Left out " + Figures.count(unfiled.size(), "bug") + " with no module, the first in row "
                            + unfiled.getFirst().number() + ". To count such bugs, give them a module (--map \""
                            + ComponentMap.NO_COMPONENT + "=MODULE\").");
        }
        if (shared > 0) {
            warnings.add(place + ": " + Figures.count(shared, "bug") + (shared == 1 ? " is" : " are")
                    + " shared by several components, and " + (shared == 1 ? "counts" : "count") + " for each.");
        }
    }

    public List<Part> parts() {
        return parts;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The components that have bugs, those with the most first. */
    public List<Filing> filings() {
        Map<String, Filing> byName = new LinkedHashMap<>();
        bugsByComponent.forEach((component, bugs) -> byName.merge(
                modules.name(component),
                new Filing(modules.name(component), component.fullName(), bugs, modules.moduleOf(component)),
                (one, other) -> new Filing(one.name(), one.path(), one.bugs() + other.bugs(), one.module())));
        return byName.values().stream()
                .sorted(Comparator.comparingInt(Filing::bugs).reversed())
                .toList();
    }

    /** The values to choose rows by, added up over the sheets of some lists. */
    public static List<ColumnValues> columnValues(List<BugList> lists) {
        Map<String, Map<String, ColumnValues.Value>> byColumn = new LinkedHashMap<>();
        lists.stream()
                .flatMap(list -> list.sheets.stream())
                .flatMap(sheet -> sheet.columnValues().stream())
                .forEach(column -> column.values()
                        .forEach(value -> byColumn.computeIfAbsent(column.column(), key -> new LinkedHashMap<>())
                                .merge(value.text(), value, ColumnValues.Value::plus)));
        return byColumn.entrySet().stream()
                .map(column -> new ColumnValues(
                        column.getKey(), List.copyOf(column.getValue().values())))
                .toList();
    }
}
