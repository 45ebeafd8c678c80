package org.trda.ui.grid;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.trda.ui.cards.Scrolling;

/** The current cell and the block of columns around it, by mouse and keys. The table's own selection gives the rows. */
final class CellCursor {
    private final Table table;
    private int row;
    private int anchorRow;
    private int column;
    private int anchorColumn;

    CellCursor(Table table) {
        this.table = table;
        table.addListener(SWT.MouseDown, this::click);
        table.addListener(SWT.MouseMove, this::drag);
        table.addListener(SWT.KeyDown, this::press);
        table.addListener(SWT.FocusIn, event -> table.redraw());
        table.addListener(SWT.FocusOut, event -> table.redraw());
    }

    int row() {
        return Math.min(row, table.getItemCount() - 1);
    }

    int column() {
        return column;
    }

    int firstColumn() {
        return Math.min(column, anchorColumn);
    }

    int lastColumn() {
        return Math.max(column, anchorColumn);
    }

    boolean covers(int index) {
        return index >= firstColumn() && index <= lastColumn();
    }

    /** Goes to a cell and selects it, or the block from where the selection began. */
    void moveTo(int toRow, int toColumn, boolean extend) {
        if (table.getItemCount() == 0) {
            return;
        }
        boolean inColumnOnly = toRow == row && extend && table.getSelectionCount() > 0;
        point(Math.clamp(toRow, 0, table.getItemCount() - 1), toColumn, extend);
        if (!inColumnOnly) {
            table.setSelection(row);
            table.select(Math.min(row, anchorRow), Math.max(row, anchorRow));
        }
        reveal();
        announce();
    }

    /** Scrolls the table, and the page around it, to the current cell. */
    void reveal() {
        TableItem item = table.getItem(row());
        table.showColumn(table.getColumn(column));
        table.showItem(item);
        Rectangle line = item.getBounds(0);
        // GTK scrolls a table only when it next paints it.
        line.y = Math.max(0, Math.min(line.y, table.getSize().y - line.height));
        Scrolling.show(table, line);
    }

    /** Goes to a cell, and leaves the selected rows as they are. */
    void point(int toRow, int toColumn, boolean extend) {
        row = toRow;
        column = Math.clamp(toColumn, 0, table.getColumnCount() - 1);
        if (!extend) {
            anchorRow = row;
            anchorColumn = column;
        }
        table.redraw();
    }

    void selectAllColumns() {
        column = 0;
        anchorColumn = table.getColumnCount() - 1;
        table.redraw();
        announce();
    }

    /** The row and column under the mouse, as y and x. */
    Optional<Point> cellAt(Event mouse) {
        TableItem item = table.getItem(new Point(mouse.x, mouse.y));
        if (item == null) {
            return Optional.empty();
        }
        return IntStream.range(0, table.getColumnCount())
                .filter(index -> mouse.x < item.getBounds(index).x + item.getBounds(index).width)
                .mapToObj(index -> new Point(index, table.indexOf(item)))
                .findFirst();
    }

    private void announce() {
        if (!table.isDisposed()) {
            table.notifyListeners(SWT.Selection, new Event());
        }
    }

    private void press(Event key) {
        boolean shift = (key.stateMask & SWT.SHIFT) != 0;
        boolean control = (key.stateMask & SWT.MOD1) != 0;
        int step = control ? table.getItemCount() + table.getColumnCount() : 1;
        int page = Math.max(1, table.getClientArea().height / table.getItemHeight() - 2);
        switch (key.keyCode) {
            case SWT.ARROW_UP -> moveTo(row() - step, column, shift);
            case SWT.ARROW_DOWN -> moveTo(row() + step, column, shift);
            case SWT.ARROW_LEFT -> moveTo(row(), column - step, shift);
            case SWT.ARROW_RIGHT -> moveTo(row(), column + step, shift);
            case SWT.PAGE_UP -> moveTo(row() - page, column, shift);
            case SWT.PAGE_DOWN -> moveTo(row() + page, column, shift);
            case SWT.HOME -> moveTo(control ? 0 : row(), 0, shift);
            case SWT.END -> moveTo(control ? table.getItemCount() : row(), table.getColumnCount(), shift);
            default -> {
                return;
            }
        }
        key.doit = false;
    }

    private void click(Event event) {
        cellAt(event)
                .filter(cell -> event.button == 1 || !table.isSelected(cell.y) || !covers(cell.x))
                .ifPresent(cell -> {
                    point(cell.y, cell.x, (event.stateMask & SWT.SHIFT) != 0);
                    table.getDisplay().asyncExec(this::announce);
                });
    }

    private void drag(Event event) {
        if ((event.stateMask & (SWT.BUTTON1 | SWT.MOD1)) == SWT.BUTTON1) {
            cellAt(event)
                    .filter(cell -> cell.y != row() || cell.x != column)
                    .ifPresent(cell -> moveTo(cell.y, cell.x, true));
        }
    }
}
