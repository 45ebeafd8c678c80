package org.trda.ui.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Csv;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.InlineEditor;
import org.trda.ui.structure.Clipboards;
import org.trda.ui.theme.Tone;

/** Edits a grid's cells in place, as a spreadsheet does: click or type to start, Enter goes down, Tab goes across. */
public final class CellEditing<R> {
    private final EditorSession session;
    private final Grid<R> grid;
    private final Table table;
    private final TableEditor placer;
    private final Consumer<String> problems;
    private final IAction paste = Actions.of(Messages.paste, this::pasteAtSelection);
    private Optional<OpenCell> open = Optional.empty();

    /** @param problems shows why a text was refused, and gets an empty text once that no longer holds */
    public CellEditing(EditorSession session, Grid<R> grid, Consumer<String> problems) {
        this.session = session;
        this.grid = grid;
        this.problems = problems;
        table = grid.table();
        table.addListener(SWT.PaintItem, this::frame);
        placer = new TableEditor(table);
        placer.grabHorizontal = true;
        table.addListener(SWT.MouseUp, this::clicked);
        table.addListener(SWT.KeyDown, this::typed);
        grid.onRowsChanged(() -> open.ifPresent(OpenCell::follow));
        grid.menu(List.of(paste));
    }

    /** The grid's own actions, and Paste. */
    public Map<String, IAction> editActions() {
        Map<String, IAction> actions = new HashMap<>(grid.editActions());
        actions.put(IWorkbenchCommandConstants.EDIT_PASTE, paste);
        return actions;
    }

    private void pasteAtSelection() {
        int row = Math.max(0, table.getSelectionIndex());
        IntStream.range(0, table.getColumnCount())
                .filter(column ->
                        isEditable(row, column) && grid.columns().get(column).numeric())
                .findFirst()
                .ifPresent(column -> paste(row, column));
    }

    /** One undoable step, or none if any cell is refused. */
    private void paste(int row, int column) {
        open.ifPresent(cell -> cell.box.close());
        List<List<String>> block = Clipboards.text().map(Csv::fromClipboard).orElse(List.of());
        try {
            session.tryEdit(Messages.paste, () -> new Pasting<>(grid).write(block, row, column));
        } catch (InputException refused) {
            problems.accept(refused.getMessage());
        }
    }

    /** Starts editing a cell, unless it is locked or another holds text that cannot be used. */
    public void edit(int row, int column) {
        if (finish() && isEditable(row, column)) {
            if (table.getSelectionCount() != 1 || table.getSelectionIndex() != row) {
                table.setSelection(row);
                table.notifyListeners(SWT.Selection, new Event());
            }
            open = Optional.of(new OpenCell(row, column));
        }
    }

    /** Stores and closes the open cell. Returns false if its text cannot be used. */
    public boolean finish() {
        boolean stored = open.map(cell -> cell.box.finish()).orElse(true);
        if (stored) {
            problems.accept("");
        }
        return stored;
    }

    private boolean isEditable(int row, int column) {
        return row >= 0
                && row < grid.rows().size()
                && grid.isEditable(grid.rows().get(row), grid.columns().get(column));
    }

    /** Parts the tinted cells from each other, so that each reads as a box to type in. */
    private void frame(Event event) {
        TableItem item = (TableItem) event.item;
        if (isEditable(table.indexOf(item), event.index)) {
            Rectangle cell = item.getBounds(event.index);
            event.gc.setForeground(Tone.BACKGROUND.colour());
            event.gc.setLineWidth(2);
            event.gc.drawRectangle(cell.x, event.y, cell.width, event.height);
        }
    }

    private void clicked(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        if (item != null && event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
            IntStream.range(0, table.getColumnCount())
                    .filter(column -> item.getBounds(column).contains(event.x, event.y))
                    .findFirst()
                    .ifPresent(column -> edit(table.indexOf(item), column));
        }
    }

    private void typed(Event event) {
        boolean digit = Character.isDigit(event.character);
        if (!digit && event.character != SWT.CR) {
            return;
        }
        event.doit = false;
        int row = table.getSelectionIndex();
        IntStream.range(0, table.getColumnCount())
                .filter(column -> isEditable(row, column)
                        && (!digit || grid.columns().get(column).numeric()))
                .findFirst()
                .ifPresent(column -> edit(row, column));
        if (digit) {
            open.filter(cell -> cell.box.isOpen())
                    .ifPresent(cell -> cell.box.text().insert(String.valueOf(event.character)));
        }
    }

    private final class OpenCell {
        private final int index;
        private final int place;
        private final R row;
        private final String value;
        private final InlineEditor box;

        OpenCell(int index, int place) {
            this.index = index;
            this.place = place;
            row = grid.rows().get(index);
            Column<R> column = grid.columns().get(place);
            value = column.cell().apply(row).editable();
            box = new InlineEditor(
                    table, session, value, text -> column.writer().orElseThrow().write(row, text));
            box.onRefusal(problems);
            box.onLeave(this::moveOn);
            Parts.named(box.text(), column.title()).addListener(SWT.Verify, this::divertBlock);
            placer.setEditor(box.text(), table.getItem(index), place);
            box.focus();
        }

        /** Several cells pasted into the box belong in the table. */
        private void divertBlock(Event event) {
            if (event.text.strip().contains("\t") || event.text.strip().contains("\n")) {
                event.doit = false;
                table.getDisplay().asyncExec(() -> {
                    if (box.isOpen()) {
                        paste(index, place);
                    }
                });
            }
        }

        /** Closes once the cell is another, or has another value, as after an undo. */
        void follow() {
            if (!isEditable(index, place)
                    || grid.rows().get(index) != row
                    || !value.equals(grid.columns().get(place).cell().apply(row).editable())) {
                box.close();
            }
        }

        private void moveOn(Event key) {
            if (key.detail == SWT.TRAVERSE_TAB_NEXT || key.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                across(key.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
            } else {
                edit(index + (key.keyCode == SWT.ARROW_UP ? -1 : 1), place);
            }
        }

        private void across(int step) {
            int width = table.getColumnCount();
            int cell = index * width + place + step;
            while (cell >= 0 && cell < width * grid.rows().size() && !isEditable(cell / width, cell % width)) {
                cell += step;
            }
            edit(Math.floorDiv(cell, width), Math.floorMod(cell, width));
        }
    }
}
