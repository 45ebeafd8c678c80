package org.trda.exchange.modules;

import static org.trda.exchange.modules.ModuleColumn.MODULE;
import static org.trda.exchange.modules.ModuleColumn.SUBSYSTEM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Headers;
import org.trda.exchange.table.Row;
import org.trda.model.parameters.ModuleParameters;

/** Picks the rows that describe the system from among totals, units and repeated headers. */
final class ModuleRows {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "subtotal", "grandtotal", "sum", "summe", "gesamt", "合计", "总计", "小计");

    private static final ModuleColumn DESCRIPTION = ModuleColumn.of(ModuleParameters.DESCRIPTION);

    private ModuleRows() {}

    /** Each names a module, or else only the subsystem of the modules below it. */
    static List<ModuleRow> of(ColumnMap columns, Remarks remarks) {
        Map<ModuleColumn, Integer> positions = new LinkedHashMap<>();
        ModuleColumn.ALL.forEach(
                meaning -> columns.columnsOf(meaning).forEach(column -> positions.put(meaning, column)));
        List<Row> data = columns.dataRows();
        List<ModuleRow> rows = new ArrayList<>();
        for (int i = 0; i < data.size(); i++) {
            ModuleRow row = new ModuleRow(data.get(i), positions);
            if (positions.values().stream()
                            .allMatch(column -> row.row().text(column).equals(columns.name(column)))
                    || addsNothing(row)) {
                continue;
            }
            if (isTotal(row, i == data.size() - 1)) {
                remarks.warning(row.whole(), "The row is taken for a total, and is left out.");
            } else if (i == 0 && isUnits(row)) {
                remarks.warning(row.whole(), "The row is taken for units, and is left out.");
                checkUnits(row, remarks);
            } else if (isUsable(row, columns, remarks)) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** A lower row of a module whose cells are merged, which is there for some other column. */
    private static boolean addsNothing(ModuleRow row) {
        return row.continuesMerge(MODULE)
                && row.positions().keySet().stream()
                        .allMatch(meaning -> row.text(meaning).isEmpty() || row.continuesMerge(meaning));
    }

    /** Numbers are judged as they are read. A name would take an error for text, and two would make a group. */
    private static boolean hasFlaw(ModuleRow row, Remarks remarks) {
        List<Cell> flawed = row.positions().keySet().stream()
                .filter(meaning -> !meaning.isNumeric() && !meaning.equals(DESCRIPTION))
                .map(row::cell)
                .filter(cell -> cell.flaw().isPresent())
                .toList();
        flawed.forEach(cell -> remarks.error(cell, cell.flaw().orElseThrow()));
        return !flawed.isEmpty();
    }

    private static boolean isTotal(ModuleRow row, boolean isLast) {
        if (row.text(MODULE).isEmpty()) {
            return TOTALS.contains(
                    Headers.key(row.row().filledCells().getFirst().text()));
        }
        return (row.text(SUBSYSTEM).isEmpty() || row.continuesMerge(SUBSYSTEM))
                && TOTALS.contains(Headers.key(row.text(MODULE)))
                && (isLast || row.text(MODULE).endsWith("total"));
    }

    private static boolean isUnits(ModuleRow row) {
        List<Cell> numbers = row.positions().keySet().stream()
                .filter(meaning -> meaning.isNumeric() && !row.continuesMerge(meaning))
                .map(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        return (Headers.key(row.text(MODULE)).isEmpty() || row.continuesMerge(MODULE))
                && !numbers.isEmpty()
                && numbers.stream().noneMatch(Cell::looksNumeric);
    }

    private static void checkUnits(ModuleRow row, Remarks remarks) {
        for (ModuleColumn meaning : row.positions().keySet()) {
            if (meaning.dependsOnHours() && ColumnChecks.namesOtherUnit("(" + row.text(meaning))) {
                remarks.error(row.cell(meaning), Cell.quote(row.text(meaning)) + ColumnChecks.USE_HOURS);
            }
        }
    }

    private static boolean isUsable(ModuleRow row, ColumnMap columns, Remarks remarks) {
        Cell last = row.row().cell(row.row().width() - 1);
        boolean overflows = last.column() >= columns.header().map(Row::width).orElse(Integer.MAX_VALUE)
                && !columns.meanings().containsKey(last.column());
        if (overflows && columns.sheet().pointIsDecimal() && last.looksNumeric()) {
            remarks.error(
                    last,
                    Cell.quote(last.text()) + " lies beyond the last named column. If a number or a name"
                            + " in this row has a comma, put it in quotation marks; else name the column.");
            return false;
        }
        if (hasFlaw(row, remarks)) {
            return false;
        }
        if (!row.text(MODULE).isEmpty()) {
            return true;
        }
        if (row.positions().keySet().stream()
                .anyMatch(meaning -> meaning.parameter().isPresent() && row.gives(meaning))) {
            remarks.error(row.cell(MODULE), "The cell is empty. Give the module a name.");
            return false;
        }
        if (row.text(SUBSYSTEM).isEmpty()) {
            remarks.warning(row.whole(), "The row names no module, and is left out.");
        }
        return !row.text(SUBSYSTEM).isEmpty();
    }
}
