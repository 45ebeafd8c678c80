package org.trda.ui.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.osgi.util.NLS;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;

/** Writes a block from a spreadsheet into a grid: by name where its rows start with one, else from a cell onwards. */
final class Pasting<R> {
    private static final int MOST_PROBLEMS = 5;

    private final Grid<R> grid;
    private final List<Column<R>> columns;
    private final Map<String, R> byName = new HashMap<>();
    private final List<String> problems = new ArrayList<>();

    Pasting(Grid<R> grid) {
        this.grid = grid;
        columns = grid.columns();
        grid.rows()
                .forEach(row ->
                        byName.put(key(columns.getFirst().cell().apply(row).text()), row));
    }

    /** Throws, naming each bad cell, if any part cannot be used. The caller then takes back what was written. */
    void write(List<List<String>> block, int firstRow, int firstColumn) throws InputException {
        boolean headed = block.size() > 1
                && block.getFirst().stream().noneMatch(Numbers::looksNumeric)
                && !byName.containsKey(key(block.getFirst().getFirst()))
                && block.get(1).stream().anyMatch(Numbers::looksNumeric);
        int skipped = headed ? 1 : 0;
        for (int line = skipped; line < block.size(); line++) {
            List<String> cells = block.get(line);
            if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                writeLine(line + 1, cells, firstRow + line - skipped, firstColumn);
            }
        }
        if (!problems.isEmpty()) {
            List<String> shown = new ArrayList<>(problems.subList(0, Math.min(problems.size(), MOST_PROBLEMS)));
            shown.addFirst(Messages.nothingPasted);
            throw new InputException(shown);
        }
    }

    private void writeLine(int line, List<String> cells, int rowIndex, int firstColumn) {
        String first = cells.getFirst();
        boolean named = cells.size() > 1
                && columns.get(firstColumn).numeric()
                && !first.isEmpty()
                && !Numbers.looksNumeric(first);
        if (named && !byName.containsKey(key(first))) {
            problems.add(NLS.bind(Messages.unknownName, line, first));
        } else if (!named && rowIndex >= grid.rows().size()) {
            problems.add(NLS.bind(Messages.beyondTable, line));
        } else {
            R row = named
                    ? Objects.requireNonNull(byName.get(key(first)))
                    : grid.rows().get(rowIndex);
            if (cells.size() == columns.size()) {
                writeCells(line, row, cells, columns);
            } else if (named) {
                writeCells(line, row, cells.subList(1, cells.size()), editableFrom(0));
            } else {
                writeCells(line, row, cells, editableFrom(firstColumn));
            }
        }
    }

    private List<Column<R>> editableFrom(int first) {
        return columns.stream()
                .skip(first)
                .filter(column -> column.writer().isPresent())
                .toList();
    }

    private void writeCells(int line, R row, List<String> cells, List<Column<R>> targets) {
        if (cells.stream().skip(targets.size()).anyMatch(cell -> !cell.isEmpty())) {
            problems.add(NLS.bind(
                    Messages.tooWide, line, targets.stream().map(Column::title).collect(Collectors.joining(", "))));
            return;
        }
        for (int i = 0; i < Math.min(cells.size(), targets.size()); i++) {
            Column<R> column = targets.get(i);
            try {
                if (!cells.get(i).isEmpty() && grid.isEditable(row, column)) {
                    column.writer().orElseThrow().write(row, cells.get(i));
                }
            } catch (InputException refused) {
                problems.add(NLS.bind(Messages.badCell, line, column.title(), refused.getMessage()));
            }
        }
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
