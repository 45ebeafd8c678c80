package org.trda.exchange.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.exchange.log.rows.LogSheet;
import org.trda.exchange.log.rows.Reason;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Heading;

/** Sorts the rows of a log of times or counts by module. Without a module column, all are under the empty name. */
final class RowsByModule {
    private final LogSheet sheet;
    private final ComponentMap map;
    private final CellReader cells;
    private final List<String> warnings;
    private final Optional<LogColumn> phaseColumn;
    private final Optional<LogColumn> newFaultsColumn;
    private final String wantedPhase;
    private final Map<String, List<Row>> data = new LinkedHashMap<>();
    private final Map<String, Double> newFaults = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Set<String> respelt = new HashSet<>();
    private String phase = "";

    RowsByModule(LogSheet sheet, LogOptions options, CellReader cells, List<String> warnings) {
        this.sheet = sheet;
        this.cells = cells;
        this.warnings = warnings;
        map = options.components();
        LogOptions.Phase wanted = options.phase();
        wantedPhase = wanted == null ? "" : String.valueOf(wanted.number());
        phaseColumn = ofPhase(Heading.PHASE);
        newFaultsColumn = ofPhase(Heading.NEW_FAULTS);
        Set<Row> admitted = new HashSet<>(sheet.fields().admittedRows());
        String name = "";
        for (Row row : sheet.table().rows()) {
            // A name may stand on its module's first row only.
            String written = text(row, sheet.layout().module());
            name = written.isEmpty() ? name : written;
            boolean blank = !hasData(row) && text(row, newFaultsColumn).isEmpty();
            if (!isOfWantedPhase(row, blank)) {
                sheet.account().leaveOut(Reason.OTHER_PHASE, "");
            } else if (!admitted.contains(row)) {
                sheet.account().leaveOut(Reason.FILTERED, "");
            } else if (blank) {
                sheet.account().leaveOut(Reason.NOT_KNOWN, row);
            } else if (name.isEmpty() && sheet.layout().module().isPresent()) {
                cells.reject(row, sheet.layout().module().get(), "The row names no module.");
            } else {
                add(row, name);
            }
        }
    }

    Map<String, List<Row>> data() {
        return data;
    }

    Map<String, Double> newFaults() {
        return newFaults;
    }

    private Optional<LogColumn> ofPhase(Heading heading) {
        return sheet.table().headed(heading).stream()
                .filter(column ->
                        !wantedPhase.isEmpty() && !sheet.layout().dataColumns().contains(column))
                .findFirst();
    }

    private static String text(Row row, Optional<LogColumn> column) {
        return column.map(found -> row.text(found.index())).orElse("");
    }

    private boolean hasData(Row row) {
        return sheet.layout().dataColumns().stream()
                .anyMatch(column -> !row.text(column.index()).isEmpty());
    }

    private boolean isOfWantedPhase(Row row, boolean blank) {
        if (phaseColumn.isEmpty()) {
            return true;
        }
        String text = text(row, phaseColumn);
        phase = text.isEmpty() ? phase : text.replaceFirst("^\\p{L}*\\s*0*(\\d+)([.,]0+)?$", "$1");
        if (!blank && !phase.matches("\\d+")) {
            cells.reject(row, phaseColumn.get(), Cell.quote(text) + " is not the number of a phase.");
        }
        return phase.equals(wantedPhase);
    }

    private void add(Row row, String name) {
        String first = spellings.computeIfAbsent(ComponentMap.plainly(name), key -> name);
        if (!first.equals(name) && respelt.add(name)) {
            warnings.add(sheet.table().sheet().place(row) + ": Took " + Cell.quote(name) + " to be " + Cell.quote(first)
                    + ".");
        }
        String module = map.given(first).orElse(first);
        if (module.equals(ComponentMap.NO_MODULE) && !first.isEmpty()) {
            sheet.account().leaveOut(Reason.SKIPPED_COMPONENT, first);
            return;
        }
        if (hasData(row)) {
            data.computeIfAbsent(module, key -> new ArrayList<>()).add(row);
        }
        if (!text(row, newFaultsColumn).isEmpty()) {
            newFaults.merge(module, cells.amount(row, newFaultsColumn.orElseThrow()), Double::sum);
        }
    }
}
