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
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.core.text.InputException;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.InlineEditor;

/** Edits a grid's cells in place, as a spreadsheet does: type to start, Enter goes down, Tab goes across. */
public final class CellEditing<R> {
    private final EditorSession session;
    private final Grid<R> grid;
    private final Table table;
    private final CellCursor cursor;
    private final TableEditor placer;
    private final Consumer<String> problems;
    private final BlockEditing<R> block;
    private Optional<InlineEditor> box = Optional.empty();

    /** @param problems shows why a text was refused, and gets an empty text once that no longer holds */
    public CellEditing(EditorSession session, Grid<R> grid, Consumer<String> problems) {
        this.session = session;
        this.grid = grid;
        this.problems = problems;
        table = grid.table();
        cursor = grid.cursor();
        block = new BlockEditing<>(session, grid, problems);
        placer = new TableEditor(table);
        placer.grabHorizontal = true;
        table.addListener(SWT.MouseUp, this::clicked);
        table.addListener(SWT.MouseDoubleClick, event -> cursor.cellAt(event).ifPresent(cell -> edit()));
        table.addListener(SWT.KeyDown, this::typed);
    }

    public BlockEditing<R> block() {
        return block;
    }

    /** The actions on the block, and F2. */
    public Map<String, IAction> editActions() {
        Map<String, IAction> actions = new HashMap<>(block.editActions());
        actions.put(IWorkbenchCommandConstants.FILE_RENAME, Actions.of(Messages.edit, this::edit));
        return actions;
    }

    /** Goes to a cell and opens it, unless it is locked or another holds text that cannot be used. */
    public void edit(int row, int column) {
        if (finish() && grid.isEditable(row, column)) {
            cursor.moveTo(row, column, false);
            edit();
        }
    }

    /** Opens the current cell. In a form, that is the next one in the row that can be edited. */
    public void edit() {
        int row = cursor.row();
        int column = grid.isForm() && !grid.isEditable(row, cursor.column()) ? nextEditable(1) : cursor.column();
        if (!finish() || !grid.isEditable(row, column)) {
            return;
        }
        if (!table.isSelected(row) || column != cursor.column()) {
            cursor.moveTo(row, column, false);
        }
        cursor.reveal();
        if (grid.currentColumn().choices().isEmpty()) {
            openText(row, column);
        } else {
            offerChoices(grid.selection(), grid.currentColumn());
        }
    }

    /** Stores and closes the open cell. Returns false if its text cannot be used. */
    public boolean finish() {
        boolean stored = box.map(InlineEditor::finish).orElse(true);
        if (stored) {
            problems.accept("");
        }
        return stored;
    }

    private void openText(int index, int place) {
        R row = grid.rows().get(index);
        Column<R> column = grid.columns().get(place);
        // What is typed goes to every selected row, except a name, which each must have to itself.
        List<R> targets = place == 0 ? List.of(row) : grid.selection();
        String value = column.cell().apply(row).editable();
        boolean mixed = targets.stream().anyMatch(other -> column.differs(other, value));
        InlineEditor opened =
                new InlineEditor(table, session, mixed ? "" : value, text -> block.set(targets, column, text));
        opened.text().setMessage(mixed ? "" : column.cell().apply(row).text());
        opened.onRefusal(problems);
        opened.onLeave(this::moveOn);
        Parts.named(opened.text(), column.title()).addListener(SWT.Verify, event -> divertBlock(event, opened));
        // An undo or a reload may take the cell from under the box.
        grid.onRowsChanged(() -> {
            if (!grid.isEditable(index, place)
                    || !grid.rows().get(index).equals(row)
                    || grid.columns().get(place).differs(row, value)) {
                opened.close();
            }
        });
        box = Optional.of(opened);
        placer.setEditor(opened.text(), table.getItem(index), place);
        opened.focus();
    }

    /** Several cells pasted into the box belong in the table. */
    private void divertBlock(Event event, InlineEditor opened) {
        if (event.text.strip().contains("\t") || event.text.strip().contains("\n")) {
            event.doit = false;
            table.getDisplay().asyncExec(() -> {
                if (opened.isOpen()) {
                    opened.close();
                    block.paste();
                }
            });
        }
    }

    private void offerChoices(List<R> rows, Column<R> column) {
        Menu menu = new Menu(table);
        for (String choice : column.choices()) {
            MenuItem item = new MenuItem(menu, SWT.RADIO);
            item.setText(choice);
            item.setSelection(rows.stream().noneMatch(row -> column.differs(row, choice)));
            item.addListener(SWT.Selection, event -> {
                try {
                    if (item.getSelection()) {
                        block.set(rows, column, choice);
                    }
                } catch (InputException unusable) {
                    problems.accept(unusable.getMessage());
                }
            });
        }
        // The choice arrives after the menu hides.
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        Rectangle cell = table.getItem(cursor.row()).getBounds(cursor.column());
        menu.setLocation(table.toDisplay(cell.x, cell.y + cell.height));
        menu.setVisible(true);
    }

    private void moveOn(Event key) {
        problems.accept("");
        int step = (key.stateMask & SWT.SHIFT) != 0 || key.keyCode == SWT.ARROW_UP ? -1 : 1;
        if (key.keyCode != SWT.TAB) {
            cursor.moveTo(cursor.row() + step, cursor.column(), false);
            return;
        }
        int column = nextEditable(step);
        boolean wraps = (column - cursor.column()) * step <= 0;
        int row = cursor.row() + (wraps ? step : 0);
        if (grid.isForm()) {
            edit(row, column);
        } else {
            cursor.moveTo(row, column, false);
        }
    }

    /** Going round from the cursor's column. */
    private int nextEditable(int step) {
        int width = grid.columns().size();
        return IntStream.rangeClosed(1, width)
                .map(distance -> Math.floorMod(cursor.column() + step * distance, width))
                .filter(column -> grid.columns().get(column).writer().isPresent())
                .findFirst()
                .orElse(cursor.column());
    }

    private void clicked(Event event) {
        if (grid.isForm()
                && event.button == 1
                && (event.stateMask & SWT.MODIFIER_MASK) == 0
                && table.getSelectionCount() < 2) {
            cursor.cellAt(event).ifPresent(cell -> edit(cell.y, cell.x));
        }
    }

    private void typed(Event key) {
        int modifiers = key.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT;
        // Ctrl with Alt is how some keyboards report AltGr. Either alone is a shortcut.
        boolean letter = key.character > ' '
                && key.character != SWT.DEL
                && (modifiers == 0 || modifiers == (SWT.CTRL | SWT.ALT));
        if (letter || key.character == SWT.CR) {
            key.doit = false;
            edit();
            box.filter(open -> letter && open.isOpen()).ifPresent(open -> {
                open.text().setText(String.valueOf(key.character));
                open.text().setSelection(1);
            });
        }
    }
}
