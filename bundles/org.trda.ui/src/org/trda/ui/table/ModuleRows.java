package org.trda.ui.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trda.model.Block;
import org.trda.model.SoftwareModule;

/** The modules that the table shows, in its order. Editing a cell never moves or hides its row. */
final class ModuleRows {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

    private List<SoftwareModule> all = List.of();
    private List<SoftwareModule> shown = List.of();
    private final Map<Block, Integer> indices = new HashMap<>();
    private List<String> words = List.of();
    private Optional<ModuleColumnSpec> sortColumn = Optional.empty();
    private boolean descending;

    List<SoftwareModule> shown() {
        return shown;
    }

    int total() {
        return all.size();
    }

    /** -1 for a block that has no row. */
    int indexOf(Block block) {
        return indices.getOrDefault(block, -1);
    }

    /** Takes the model's modules. In a sorted or filtered table, new ones come last, so that they are seen. */
    void setModules(List<SoftwareModule> modules) {
        if (modules.equals(all)) {
            return;
        }
        Set<SoftwareModule> before = new HashSet<>(all);
        Set<SoftwareModule> now = new HashSet<>(modules);
        all = modules;
        if (sortColumn.isEmpty() && words.isEmpty() || Collections.disjoint(before, now)) {
            arrange();
        } else {
            show(Stream.concat(
                            shown.stream().filter(now::contains),
                            modules.stream().filter(module -> !before.contains(module)))
                    .toList());
        }
    }

    void filter(String text) {
        words = text.isBlank()
                ? List.of()
                : List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        arrange();
    }

    /** @param column empty for the model's order */
    void sort(Optional<ModuleColumnSpec> column, boolean down) {
        sortColumn = column;
        descending = down;
        arrange();
    }

    private void arrange() {
        List<SoftwareModule> rows = all.stream().filter(this::matches).toList();
        show(sortColumn
                .map(column -> column.isNumeric()
                        ? sorted(rows, module -> column.rank().orElseThrow().applyAsDouble(module))
                        : sorted(rows, module -> naturalKey(column.text().apply(module))))
                .orElse(rows));
    }

    private <K extends Comparable<K>> List<SoftwareModule> sorted(
            List<SoftwareModule> rows, Function<SoftwareModule, K> key) {
        Map<SoftwareModule, K> keys = rows.stream().collect(Collectors.toMap(module -> module, key));
        Comparator<SoftwareModule> order = Comparator.comparing(keys::get);
        return rows.stream().sorted(descending ? order.reversed() : order).toList();
    }

    /** Puts "Module 9" before "module 10". */
    private static String naturalKey(String text) {
        return DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(12 - number.group().length()) + number.group());
    }

    private boolean matches(SoftwareModule module) {
        if (words.isEmpty()) {
            return true;
        }
        String text = String.join(" ", module.getName(), ModuleColumnSpec.groupOf(module), module.getDescription())
                .toLowerCase(Locale.ROOT);
        return words.stream().allMatch(text::contains);
    }

    private void show(List<SoftwareModule> rows) {
        shown = rows;
        indices.clear();
        rows.forEach(module -> indices.put(module, indices.size()));
    }
}
