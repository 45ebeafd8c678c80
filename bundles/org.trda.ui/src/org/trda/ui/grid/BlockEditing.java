package org.trda.ui.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Csv;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.Commands;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Clipboards;

/** What can be done to a grid's selected block of cells. Each change is one undoable step, or none if it is refused. */
public final class BlockEditing<R> {
    private static final int MOST_PROBLEMS = 5;

    private final EditorSession session;
    private final Grid<R> grid;
    private final Consumer<String> problems;
    private final IAction fillDown = Commands.action("org.trda.ui.fillDown", this::fillDown);
    private final List<IAction> ownItems = new ArrayList<>();
    private Runnable paster = this::pasteInPlace;

    BlockEditing(EditorSession session, Grid<R> grid, Consumer<String> problems) {
        this.session = session;
        this.grid = grid;
        this.problems = problems;
        Commands.bind(
                grid.table(),
                Commands.TABLE,
                List.of(fillDown, Commands.action("org.trda.ui.selectRows", grid.cursor()::selectAllColumns)));
        Actions.contextMenu(grid.table(), menu -> {
            ownItems.forEach(menu::add);
            menu.add(new Separator());
            menu.add(Actions.of(Messages.copy, grid::copy));
            menu.add(Actions.of(Messages.copyAll, grid::copyAll));
            menu.add(Actions.of(Messages.paste, this::paste));
        });
    }

    /** What the Edit menu does in this table, by command id. */
    public Map<String, IAction> editActions() {
        return Map.of(
                IWorkbenchCommandConstants.EDIT_COPY, Actions.of(Messages.copy, grid::copy),
                IWorkbenchCommandConstants.EDIT_PASTE, Actions.of(Messages.paste, this::paste),
                IWorkbenchCommandConstants.EDIT_DELETE, Actions.unlabelled(this::clear),
                IWorkbenchCommandConstants.EDIT_SELECT_ALL, Actions.unlabelled(grid::selectAll));
    }

    /** Adds an item at the top of the table's menu. */
    public void addMenuItem(IAction action) {
        ownItems.add(action);
    }

    /** Replaces what Paste does. */
    public void onPaste(Runnable action) {
        paster = action;
    }

    /**
     * One cell fills the selection, and one row every selected row. More rows run on from the first selected.
     *
     * @param beyond gives the rows past the last; with nothing selected, all rows of a table without a key
     */
    public void write(List<List<String>> block, Pasting.Target<R> beyond) throws InputException {
        List<R> selected = grid.selection();
        List<R> all = grid.rows();
        int column = firstColumn();
        Pasting<R> pasting = new Pasting<>(grid);
        if (block.size() == 1 && !selected.isEmpty() && !pasting.isNamed(block.getFirst(), column)) {
            List<String> row = block.getFirst();
            int width = Math.max(1, grid.cursor().lastColumn() + 1 - column);
            pasting.fill(selected, row.size() == 1 ? Collections.nCopies(width, row.getFirst()) : row, column);
            return;
        }
        int first = selected.isEmpty() ? column == 0 ? all.size() : 0 : all.indexOf(selected.getFirst());
        List<R> rows = block.size() == selected.size() ? selected : all.subList(first, all.size());
        pasting.write(block, line -> line < rows.size() ? rows.get(line) : beyond.row(line), column);
    }

    public IAction fillDownAction() {
        return fillDown;
    }

    private void fillDown() {
        grid.selection().stream()
                .findFirst()
                .ifPresent(top -> fill(
                        fillDown.getText(), column -> column.cell().apply(top).editable()));
    }

    /** Empties the cells that may be empty. */
    public void clear() {
        fill(Messages.clear, column -> "");
    }

    /** Stores one text in a column of these rows. */
    public void set(List<R> rows, Column<R> column, String text) throws InputException {
        session.tryEdit(NLS.bind(Messages.change, column.title()), () -> {
            for (R row : rows) {
                if (grid.isEditable(row, column)) {
                    column.write(row, text);
                }
            }
        });
    }

    void paste() {
        paster.run();
    }

    /** The first selected column, or the next that can be edited. */
    private int firstColumn() {
        int first = grid.selection().isEmpty() ? 0 : grid.cursor().firstColumn();
        return IntStream.range(first, grid.columns().size())
                .filter(index -> !grid.isForm() && first > 0
                        || grid.columns().get(index).writer().isPresent())
                .findFirst()
                .orElse(first);
    }

    private void pasteInPlace() {
        List<List<String>> block = Clipboards.text().map(Csv::fromClipboard).orElse(List.of());
        attempt(
                Messages.paste,
                () -> write(block, line -> {
                    throw new InputException(NLS.bind(Messages.beyondTable, line + 1));
                }));
    }

    private void fill(String label, Function<Column<R>, String> text) {
        List<String> cells = grid.selectedColumns().stream().map(text).toList();
        attempt(
                label,
                () -> new Pasting<>(grid)
                        .fill(grid.selection(), cells, grid.cursor().firstColumn()));
    }

    private void attempt(String label, EditorSession.Edit edit) {
        try {
            session.tryEdit(label, edit);
        } catch (InputException refused) {
            problems.accept(Stream.concat(
                            Stream.of(Messages.nothingChanged),
                            refused.problems().stream().limit(MOST_PROBLEMS))
                    .collect(Collectors.joining("\n")));
        }
    }
}
