package org.trda.exchange.log;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.Figures;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Row;

/** Sorts a log's rows by module. Without a module column, all are under the empty name. */
final class RowsByModule {
    private RowsByModule() {}

    static Map<String, List<Row>> of(
            LogTable table, LogLayout layout, @Nullable Integer phase, CellReader cells, List<String> warnings) {
        Map<String, List<Row>> byModule = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        Set<String> respelt = new HashSet<>();
        List<Row> nameless = new ArrayList<>();
        List<LogColumn> data = layout.dataColumns();
        Optional<LogColumn> module = layout.module();
        boolean listsBugs =
                layout.clockKind() == ClockKind.DATES && layout.failures().isEmpty();
        PhaseFilter filter = new PhaseFilter(table, phase, cells);
        String name = "";
        for (Row row : table.rows()) {
            String written = module.map(column -> row.text(column.index())).orElse("");
            // Merged cells leave a name on its first row only, but a bug with no component has none.
            name = written.isEmpty() && !listsBugs ? name : written;
            boolean blank =
                    data.stream().allMatch(column -> row.text(column.index()).isEmpty());
            if (blank && !listsBugs || !filter.takes(row)) {
                continue;
            }
            if (name.isEmpty() && module.isPresent()) {
                nameless.add(row);
            } else {
                String spelling = name;
                String first = spellings.computeIfAbsent(plainly(name), key -> spelling);
                if (!first.equals(name) && respelt.add(name)) {
                    warnings.add(table.sheet().place(row) + ": Took " + Cell.quote(name) + " to be " + Cell.quote(first)
                            + ".");
                }
                byModule.computeIfAbsent(first, key -> new ArrayList<>()).add(row);
            }
        }
        if (listsBugs) {
            warnings.addAll(leftOut(table, nameless));
        } else {
            nameless.forEach(row -> cells.reject(row, module.orElseThrow(), "The row names no module."));
        }
        return byModule;
    }

    private static List<String> leftOut(LogTable table, List<Row> bugs) {
        return bugs.isEmpty()
                ? List.of()
                : List.of(table.sheet().place() + ": Left out " + Figures.count(bugs.size(), "bug")
                        + " with no module, the first in row " + bugs.getFirst().number() + ".");
    }

    /** A name without the differences that typing it twice brings. */
    static String plainly(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+|\\.$", "");
    }

    /** Lets the rows of one phase through, where one is asked for and the log has a column for it. */
    private static final class PhaseFilter {
        private final Optional<LogColumn> column;
        private final String wanted;
        private final CellReader cells;
        private String current = "";

        PhaseFilter(LogTable table, @Nullable Integer phase, CellReader cells) {
            column = phase == null
                    ? Optional.empty()
                    : table.headed(Heading.PHASE).stream().findFirst();
            wanted = String.valueOf(phase);
            this.cells = cells;
        }

        boolean takes(Row row) {
            if (column.isEmpty()) {
                return true;
            }
            String text = row.text(column.get().index());
            current = text.isEmpty() ? current : text.replaceFirst("^\\p{L}*\\s*0*(\\d+)([.,]0+)?$", "$1");
            if (!current.matches("\\d+")) {
                cells.reject(row, column.get(), Cell.quote(text) + " is not the number of a phase.");
            }
            return current.equals(wanted);
        }
    }
}
