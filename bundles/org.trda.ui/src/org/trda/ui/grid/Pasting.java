package org.trda.ui.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.eclipse.osgi.util.NLS;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;

/**
 * Writes a block from a spreadsheet into rows, cell by cell. Where the first column cannot be edited it is a key: a line
 * that starts with a name goes to the row of that name, and a line of headings is passed over.
 */
public final class Pasting<R> {
    private final List<Column<R>> columns;
    private final BiPredicate<R, Column<R>> editable;
    private final Map<String, R> byName = new HashMap<>();
    private final List<String> problems = new ArrayList<>();

    /** Gives the row for a line of the block, counted from 0, or says why there is none. */
    @FunctionalInterface
    public interface Target<R> {
        R row(int line) throws InputException;
    }

    /** Into rows that no grid shows. */
    public Pasting(List<Column<R>> columns) {
        this.columns = columns;
        editable = (row, column) -> true;
    }

    Pasting(Grid<R> grid) {
        columns = grid.columns();
        editable = grid::isEditable;
        if (columns.getFirst().writer().isEmpty()) {
            grid.rows()
                    .forEach(row ->
                            byName.put(key(columns.getFirst().cell().apply(row).editable()), row));
        }
    }

    /** Throws, naming each bad cell, if any part cannot be used. The caller then takes back what was written. */
    public void write(List<List<String>> block, Target<R> target, int firstColumn) throws InputException {
        if (block.size() > Limits.MODULES) {
            throw new InputException(NLS.bind(Messages.tooMany, Figures.hours(Limits.MODULES)));
        }
        int skipped = isHeaded(block) ? 1 : 0;
        try {
            for (int line = skipped; line < block.size(); line++) {
                List<String> cells = block.get(line);
                if (cells.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                if (isNamed(cells, firstColumn)) {
                    writeNamed(line + 1, cells);
                } else {
                    int first = !byName.isEmpty() && cells.size() == columns.size() ? 0 : firstColumn;
                    writeCells(line + 1, target.row(line - skipped), cells, columns.subList(first, columns.size()));
                }
            }
        } catch (InputException noRow) {
            problems.add(noRow.getMessage());
        }
        finish();
    }

    /** Writes the same cells into each row. */
    void fill(List<R> rows, List<String> cells, int firstColumn) throws InputException {
        for (int i = 0; i < rows.size() && problems.isEmpty(); i++) {
            writeCells(1, rows.get(i), cells, columns.subList(firstColumn, columns.size()));
        }
        finish();
    }

    boolean isNamed(List<String> cells, int firstColumn) {
        return !byName.isEmpty()
                && cells.size() > 1
                && columns.get(firstColumn).numeric()
                && !cells.getFirst().isEmpty()
                && !Numbers.looksNumeric(cells.getFirst());
    }

    private void finish() throws InputException {
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    private boolean isHeaded(List<List<String>> block) {
        return !byName.isEmpty()
                && block.size() > 1
                && block.getFirst().stream().noneMatch(Numbers::looksNumeric)
                && !byName.containsKey(key(block.getFirst().getFirst()))
                && block.get(1).stream().anyMatch(Numbers::looksNumeric);
    }

    private void writeNamed(int line, List<String> cells) {
        R row = byName.get(key(cells.getFirst()));
        if (row == null) {
            problems.add(NLS.bind(Messages.unknownName, line, cells.getFirst()));
        } else if (cells.size() == columns.size()) {
            writeCells(line, row, cells, columns);
        } else {
            List<Column<R>> typed = columns.stream()
                    .filter(column -> column.writer().isPresent())
                    .toList();
            writeCells(line, row, cells.subList(1, cells.size()), typed);
        }
    }

    private void writeCells(int line, R row, List<String> cells, List<Column<R>> targets) {
        String place = NLS.bind(byName.isEmpty() ? Messages.row : Messages.line, line);
        if (cells.stream().skip(targets.size()).anyMatch(cell -> !cell.isEmpty())) {
            problems.add(NLS.bind(Messages.tooWide, place, String.join(", ", Column.titles(targets))));
            return;
        }
        // A choice may reset other cells, so it goes first. Where two cells give one value, the changed one wins.
        List<Integer> order = IntStream.range(0, Math.min(cells.size(), targets.size()))
                .filter(i -> targets.get(i).writer().isPresent() && editable.test(row, targets.get(i)))
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer i) -> targets.get(i).choices().isEmpty())
                        .thenComparing(i -> targets.get(i).differs(row, cells.get(i))))
                .toList();
        for (int i : order) {
            try {
                targets.get(i).write(row, cells.get(i));
            } catch (InputException refused) {
                // An empty cell clears what may be absent, and leaves the rest alone.
                if (!cells.get(i).isEmpty()) {
                    problems.add(
                            NLS.bind(Messages.badCell, place, targets.get(i).title(), refused.getMessage()));
                }
            }
        }
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
