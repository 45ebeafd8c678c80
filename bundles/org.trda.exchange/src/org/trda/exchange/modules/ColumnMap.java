package org.trda.exchange.modules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Headers;
import org.trda.exchange.table.Row;
import org.trda.exchange.table.Sheet;

/**
 * What the columns of a sheet mean.
 *
 * @param meanings by column, from 0; a column without one is left out
 */
public record ColumnMap(Sheet sheet, Optional<Row> header, Map<Integer, ModuleColumn> meanings) {
    public ColumnMap {
        meanings = Collections.unmodifiableMap(new TreeMap<>(meanings));
    }

    /** Finds the header, and goes by its names. Where none is known, a first row of words is the header. */
    public static ColumnMap detect(Sheet sheet) {
        Optional<Row> words = Optional.of(sheet.rows().getFirst())
                .filter(row -> row.filledCells().size() > 1)
                .filter(row -> row.filledCells().stream().noneMatch(Cell::looksNumeric));
        return under(
                sheet,
                sheet.header(name -> ModuleColumn.named(name).isPresent()).or(() -> words));
    }

    /** Goes by the names in a given header. Of "Component" and "Module", the column's first name wins. */
    public static ColumnMap under(Sheet sheet, Optional<Row> header) {
        Map<Integer, ModuleColumn> meanings = new TreeMap<>();
        List<Cell> names = header.map(Row::filledCells).orElse(List.of());
        Set<String> keys = names.stream().map(name -> Headers.key(name.text())).collect(Collectors.toSet());
        for (Cell name : names) {
            ModuleColumn.named(name.text()).ifPresent(column -> {
                String first = Headers.key(column.header());
                if (Headers.key(name.text()).equals(first) || !keys.contains(first)) {
                    meanings.put(name.column(), column);
                }
            });
        }
        List<Row> data = header.map(sheet::rowsBelow).orElse(List.of());
        meanings.entrySet()
                .removeIf(column -> column.getValue().hasCommonName() && holdsOnlyWords(data, column.getKey()));
        return new ColumnMap(sheet, header, meanings);
    }

    private static boolean holdsOnlyWords(List<Row> data, int column) {
        List<Cell> filled = data.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty() && !ModuleRow.meansNothing(cell.text()))
                .toList();
        return !filled.isEmpty()
                && filled.stream().allMatch(cell -> cell.kind() == Cell.Kind.TEXT && !cell.looksNumeric());
    }

    /** Gives a column a meaning, which any other column loses, or leaves it out. */
    public ColumnMap with(int column, Optional<ModuleColumn> meaning) {
        Map<Integer, ModuleColumn> changed = new TreeMap<>(meanings);
        changed.remove(column);
        meaning.ifPresent(chosen -> {
            changed.values().removeIf(chosen::equals);
            changed.put(column, chosen);
        });
        return new ColumnMap(sheet, header, changed);
    }

    /** The same choices for another reading of the file, if it has the same column names. */
    public Optional<ColumnMap> forSameColumnsOf(Sheet other) {
        if (!other.place().equals(sheet.place())) {
            return Optional.empty();
        }
        if (header.isEmpty()) {
            return meanings.isEmpty() ? Optional.empty() : Optional.of(new ColumnMap(other, header, meanings));
        }
        return other.rows().stream()
                .filter(row -> row.number() == header.get().number())
                .filter(row -> row.filledCells().equals(header.get().filledCells()))
                .findFirst()
                .map(row -> new ColumnMap(other, Optional.of(row), meanings));
    }

    public List<Row> dataRows() {
        return header.map(sheet::rowsBelow).orElse(sheet.rows());
    }

    /** The header of a column; empty if it has none. */
    public String name(int column) {
        return header.map(row -> row.text(column)).orElse("");
    }

    boolean has(ModuleColumn meaning) {
        return meanings.containsValue(meaning);
    }

    List<Integer> columnsOf(ModuleColumn meaning) {
        List<Integer> columns = new ArrayList<>(meanings.keySet());
        columns.removeIf(column -> !meanings.get(column).equals(meaning));
        return columns;
    }

    boolean givesFaults() {
        return has(ModuleColumn.A) || has(ModuleColumn.SIZE) && has(ModuleColumn.FAULT_DENSITY);
    }

    boolean givesRate() {
        return has(ModuleColumn.B) || has(ModuleColumn.HALF_HOURS) || has(ModuleColumn.SCALE);
    }

    /** A column as a message names it. */
    String describe(int column) {
        return Cell.letters(column) + (name(column).isEmpty() ? "" : " " + Cell.quote(name(column)));
    }
}
