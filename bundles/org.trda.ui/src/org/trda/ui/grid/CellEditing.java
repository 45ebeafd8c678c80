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
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.core.text.InputException;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.Typing;
import org.trda.ui.theme.Theme;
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
        close();
        List<List<String>> block = Blocks.paste();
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
        if (open.isPresent() && !open.get().typing.commit()) {
            return false;
        }
        close();
        return true;
    }

    private void close() {
        Optional<OpenCell> closing = open;
        open = Optional.empty();
        closing.ifPresent(cell -> {
            if (cell.box.isFocusControl()) {
                table.forceFocus();
            }
            cell.box.dispose();
            problems.accept("");
        });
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
            open.ifPresent(cell -> cell.box.insert(String.valueOf(event.character)));
        }
    }

    private final class OpenCell {
        private final int index;
        private final int place;
        private final R row;
        private final Text box;
        private final Typing typing;

        OpenCell(int index, int place) {
            this.index = index;
            this.place = place;
            row = grid.rows().get(index);
            box = Parts.named(new Text(table, column().numeric() ? SWT.RIGHT : SWT.LEFT), column().title());
            Theme.style(box, Tone.BACKGROUND, Tone.TEXT);
            box.setText(column().cell().apply(row).editable());
            typing = new Typing(session, box, this::store);
            box.addListener(SWT.Traverse, this::traverse);
            box.addListener(SWT.Verify, this::divertBlock);
            box.addListener(SWT.FocusOut, event -> box.getDisplay().asyncExec(this::finishUnlessFocused));
            placer.setEditor(box, table.getItem(index), place);
            box.selectAll();
            box.setFocus();
        }

        private Column<R> column() {
            return grid.columns().get(place);
        }

        /** Several cells pasted into the box belong in the table. */
        private void divertBlock(Event event) {
            if (event.text.strip().contains("\t") || event.text.strip().contains("\n")) {
                event.doit = false;
                table.getDisplay().asyncExec(() -> {
                    if (!box.isDisposed()) {
                        paste(index, place);
                    }
                });
            }
        }

        private void finishUnlessFocused() {
            if (!box.isDisposed() && !box.isFocusControl()) {
                finish();
            }
        }

        private boolean store() {
            try {
                column().writer().orElseThrow().write(row, box.getText());
                return true;
            } catch (InputException refused) {
                problems.accept(refused.getMessage());
                return false;
            }
        }

        /** Keeps up with a change to the model, such as an undo. */
        void follow() {
            if (!isEditable(index, place) || grid.rows().get(index) != row) {
                close();
            } else if (!typing.isPending()) {
                typing.show(column().cell().apply(row).editable());
            }
        }

        private void traverse(Event event) {
            boolean down = event.keyCode == SWT.ARROW_DOWN || event.detail == SWT.TRAVERSE_RETURN;
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                close();
            } else if (down || event.keyCode == SWT.ARROW_UP) {
                edit(index + (down ? 1 : -1), place);
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                across(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
            } else {
                return;
            }
            event.doit = true;
            event.detail = SWT.TRAVERSE_NONE;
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
