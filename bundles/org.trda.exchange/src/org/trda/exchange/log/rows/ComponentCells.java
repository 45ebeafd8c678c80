package org.trda.exchange.log.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Heading;
import org.trda.exchange.tracker.Labels;
import org.trda.exchange.tracker.Meaning;
import org.trda.exchange.tracker.Tracker;
import org.trda.exchange.tracker.WordRole;
import org.trda.exchange.tracker.Words;

/** Reads each bug's components from one column and its namesakes: lists in a cell, paths and labels. */
final class ComponentCells {
    private static final Pattern LIST = Pattern.compile("[;|\\n；]");
    private static final Pattern COMMA = Pattern.compile("[,，、]");
    private static final Pattern PATH = Pattern.compile("\\\\| > ");

    final LogColumn column;
    private final Field field;
    private final ComponentMap map;
    private final int product;
    private final boolean oneInEachCell;

    /** In how many different cells each item between commas stands. */
    private final Map<String, Integer> items = new HashMap<>();

    private final Map<List<String>, List<Component>> known = new HashMap<>();

    private final Set<Component> unwanted = new HashSet<>();

    ComponentCells(LogTable table, Field field, ComponentMap map) {
        this.field = field;
        this.map = map;
        column = field.column;
        product = table.headed(Heading.PRODUCT).stream()
                .filter(other -> column.heading() != Heading.PRODUCT && column.heading() != Heading.AREA)
                // Of Jira's "Project key" and "Project name", people know the second.
                .reduce((first, last) -> last)
                .map(LogColumn::index)
                .orElse(-1);
        oneInEachCell = table.withRepeats(column).size() > 1;
        for (String cell : field.tally(table.rows()).keySet()) {
            LIST.splitAsStream(cell)
                    .flatMap(COMMA::splitAsStream)
                    .forEach(item -> items.merge(ComponentMap.plainly(item), 1, Integer::sum));
        }
    }

    /** The user's column, else the first kind of column in which most bugs have a component. */
    static Optional<ComponentCells> find(LogSheet sheet, ReportFields report, List<Row> bugs, ComponentMap map) {
        LogTable table = sheet.table();
        Optional<ComponentCells> stated = sheet.layout()
                .module()
                .map(column -> new ComponentCells(table, sheet.fields().of(column), map));
        if (sheet.chosen().module() != null) {
            return stated;
        }
        Heading own = table.tracker().map(Tracker::components).orElse(Heading.MODULE);
        Stream<ComponentCells> standIns = Stream.of(Heading.AREA, own, Heading.LABELS)
                .filter(heading -> heading != Heading.MODULE)
                .flatMap(heading -> report.headed(heading).stream())
                .filter(field -> !report.type.equals(Optional.of(field)))
                .map(field -> new ComponentCells(table, field, map));
        return stated.filter(cells -> cells.bugsWithComponent(bugs) > 0)
                .or(() -> standIns.filter(cells -> 2 * cells.bugsWithComponent(bugs) >= Math.max(1, bugs.size()))
                        .findFirst());
    }

    private long bugsWithComponent(List<Row> bugs) {
        return bugs.stream()
                .filter(row -> of(row).stream().anyMatch(Component::sure))
                .count();
    }

    /** Whether the column has other uses, so that an empty cell in it is no oversight. */
    boolean isStandIn() {
        return column.isOneOf(Heading.LABELS, Heading.CATEGORY, Heading.AREA);
    }

    /** None where the bug has none. */
    List<Component> of(Row row) {
        List<String> cells = new ArrayList<>(field.values(row));
        cells.add(row.text(product));
        return known.computeIfAbsent(cells, key -> parse(key.getLast(), key.subList(0, key.size() - 1)));
    }

    /** Under "Component=Kiln", Loom is not wanted: it would get only the bugs that it shares with Kiln. */
    boolean isUnwanted(Component component) {
        return unwanted.contains(component);
    }

    private List<Component> parse(String productName, List<String> cells) {
        List<Component> components = new ArrayList<>();
        for (String name : cells.stream().flatMap(this::names).distinct().toList()) {
            Optional<String> scoped = field.isLabels() ? Labels.component(name) : Optional.empty();
            List<String> path = Stream.concat(Stream.of(productName), PATH.splitAsStream(scoped.orElse(name)))
                    .map(String::strip)
                    .filter(part -> !part.isEmpty())
                    .toList();
            boolean sure = !field.isLabels() || scoped.isPresent() || hasModule(name);
            if (!path.isEmpty() && (sure || field.meaning(name) == Meaning.NONE)) {
                components.add(new Component(path, sure));
                if (!field.isLabels() && !field.admits(List.of(name))) {
                    unwanted.add(components.getLast());
                }
            }
        }
        return components;
    }

    private Stream<String> names(String cell) {
        Stream<String> names = field.isLabels() || oneInEachCell || hasModule(cell)
                ? Stream.of(cell)
                : LIST.splitAsStream(cell).flatMap(item -> isList(item) ? COMMA.splitAsStream(item) : Stream.of(item));
        return names.map(String::strip).filter(name -> !name.isEmpty() && !WordRole.NOTHING.has(name));
    }

    /** A name may have a comma in it, so it takes an item that also stands elsewhere to make a list. */
    private boolean isList(String text) {
        return !hasModule(text)
                && COMMA.splitAsStream(text)
                        .anyMatch(item -> items.getOrDefault(ComponentMap.plainly(item), 0) > 1 || hasModule(item));
    }

    /** A warning where a heading such as "Components" allows lists, and a name with a comma was not taken for one. */
    Optional<String> doubt() {
        if (oneInEachCell
                || column.heading() != Heading.MODULE
                || !Words.key(column.title()).endsWith("s")) {
            return Optional.empty();
        }
        return known.values().stream()
                .flatMap(List::stream)
                .map(component -> component.name(1))
                .filter(name -> COMMA.matcher(name).find(1) && !hasModule(name))
                .min(Comparator.naturalOrder())
                .map(name -> {
                    String item = COMMA.split(name, 2)[0].strip();
                    return "Took " + Cell.quote(name)
                            + " as one component. If it is a list, name one of its items (--map "
                            + Columns.argument(item + "=" + item) + ").";
                });
    }

    /** Whether the user or the model knows exactly this name. */
    private boolean hasModule(String name) {
        return map.knows(name.strip());
    }
}
