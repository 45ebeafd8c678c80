package org.trda.ui.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.trda.ui.cards.Parts;
import org.trda.ui.fields.Clipboards;

/** A virtual table with a cell cursor, that sorts by any column and copies to a spreadsheet. */
public final class Grid<R> {
    private final Table table;
    private final int mostRows;
    private final ColumnWidths widths;
    private final CellCursor cursor;
    private final Rows<R> order = new Rows<>();
    private List<Column<R>> columns = List.of();
    private List<R> totals = List.of();
    private List<R> shown = List.of();
    private Predicate<R> locked = row -> false;
    private Runnable rowsChanged = () -> {};
    private boolean sortable = true;
    private boolean form;

    /** @param mostRows how many it asks room for */
    public Grid(Composite parent, String name, int mostRows) {
        this.mostRows = mostRows;
        table = Parts.named(new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION), name);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 100).applyTo(table);
        // GTK complains of a table that is measured while it has no room for its scroll bars.
        table.setSize(200, 100);
        table.setHeaderVisible(true);
        table.setScrollbarsMode(SWT.NONE);
        widths = new ColumnWidths(table);
        cursor = new CellCursor(table);
        new CellPainter<>(this).install();
    }

    public Table table() {
        return table;
    }

    /** Keeps the rows in their given order. */
    public void forbidSorting() {
        sortable = false;
    }

    /** Draws the editable cells as boxes, which one click opens. */
    public void actAsForm() {
        form = true;
    }

    /** Says which rows cannot be edited. */
    public void lock(Predicate<R> rows) {
        locked = rows;
    }

    /** Shows these rows. Sorting leaves the totals alone: they come last, or first where the table scrolls. */
    public void show(List<Column<R>> wanted, List<R> rows, List<R> totalRows) {
        boolean sameColumns = Column.titles(columns).equals(Column.titles(wanted));
        columns = wanted;
        totals = totalRows;
        shown = List.of();
        if (!sameColumns) {
            createColumns();
        }
        order.set(rows, sortColumn());
        showRows();
        widths.measure(columns, shown, sameColumns);
        int height = table.getHeaderHeight() + table.getItemHeight() * Math.min(shown.size(), mostRows);
        ((GridData) table.getLayoutData()).heightHint = height + 4;
    }

    /** @param wanted empty for all rows */
    public void filter(Optional<Predicate<R>> wanted) {
        rearrange(() -> order.filter(wanted));
    }

    public List<R> rows() {
        return shown;
    }

    /** In the table's order. */
    public List<R> selection() {
        return selectedIndices()
                .filter(i -> i < shown.size())
                .mapToObj(shown::get)
                .toList();
    }

    /** The row of the cursor, or else the first that is selected. */
    public Optional<R> selected() {
        return !shown.isEmpty() && table.isSelected(cursor.row())
                ? Optional.of(shown.get(cursor.row()))
                : selection().stream().findFirst();
    }

    public Column<R> currentColumn() {
        return columns.get(cursor.column());
    }

    public List<Column<R>> selectedColumns() {
        return columns.subList(cursor.firstColumn(), cursor.lastColumn() + 1);
    }

    /** Moves the cursor along its row. */
    public void selectColumn(int index) {
        cursor.point(Math.max(0, cursor.row()), index, false);
    }

    /** Takes the focus, with the cursor at the top of a column. */
    public void focus(int column) {
        table.setFocus();
        cursor.moveTo(0, column, false);
    }

    /** Selects such rows, without calling back. */
    public void select(Predicate<R> wanted) {
        int[] indices = IntStream.range(0, shown.size())
                .filter(i -> wanted.test(shown.get(i)))
                .toArray();
        if (!Arrays.equals(indices, selectedIndices().toArray())) {
            table.setSelection(indices);
        }
        if (indices.length > 0 && Arrays.binarySearch(indices, cursor.row()) < 0) {
            cursor.point(indices[0], cursor.column(), false);
        }
    }

    /** Calls back when the user selects cells. */
    public void onSelect(Runnable callback) {
        table.addListener(SWT.Selection, event -> callback.run());
    }

    public void selectAll() {
        table.selectAll();
        cursor.selectAllColumns();
    }

    /** Copies the selected block, or every row where none is selected. */
    public void copy() {
        if (table.getSelectionCount() == 0) {
            copyAll();
        } else {
            Clipboards.putText(Column.copied(selection(), selectedColumns(), false));
        }
    }

    /** Copies every row, under the headings. */
    public void copyAll() {
        Clipboards.putText(Column.copied(shown, columns, true));
    }

    List<Column<R>> columns() {
        return columns;
    }

    List<R> totals() {
        return totals;
    }

    CellCursor cursor() {
        return cursor;
    }

    boolean isForm() {
        return form;
    }

    boolean isLocked(R row) {
        return locked.test(row);
    }

    boolean isEditable(R row, Column<R> column) {
        return column.writer().isPresent() && !isLocked(row) && !totals.contains(row);
    }

    boolean isEditable(int row, int column) {
        return row >= 0
                && row < shown.size()
                && column < columns.size()
                && isEditable(shown.get(row), columns.get(column));
    }

    void onRowsChanged(Runnable callback) {
        rowsChanged = callback;
    }

    private IntStream selectedIndices() {
        return Arrays.stream(table.getSelectionIndices()).sorted();
    }

    private void createColumns() {
        table.removeAll();
        table.setSortColumn(null);
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        for (Column<R> column : columns) {
            String indent = ColumnWidths.indent(columns, table.getColumnCount());
            TableColumn created = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
            created.setText(indent + LegacyActionTools.escapeMnemonics(column.title()));
            created.setToolTipText(column.meaning());
            // Of figures that were worked out, the largest matter most.
            int first = column.numeric() && column.writer().isEmpty() ? SWT.DOWN : SWT.UP;
            if (sortable) {
                created.addListener(SWT.Selection, event -> sortBy(created, first));
            }
        }
        selectColumn(cursor.column());
    }

    /** A third click returns to the given order. */
    private void sortBy(TableColumn column, int first) {
        if (table.getSortColumn() != column) {
            table.setSortColumn(column);
            table.setSortDirection(first);
        } else if (table.getSortDirection() == first) {
            table.setSortDirection(first == SWT.UP ? SWT.DOWN : SWT.UP);
        } else {
            table.setSortColumn(null);
        }
        rearrange(() -> order.sort(sortColumn(), table.getSortDirection() == SWT.DOWN));
    }

    private Optional<Column<R>> sortColumn() {
        return Optional.ofNullable(table.getSortColumn()).map(column -> columns.get(table.indexOf(column)));
    }

    private void rearrange(Runnable change) {
        Set<R> kept = new HashSet<>(selection());
        change.run();
        showRows();
        select(kept::contains);
    }

    private void showRows() {
        List<R> rows = new ArrayList<>(order.shown());
        rows.addAll(rows.size() + totals.size() > mostRows ? 0 : rows.size(), totals);
        shown = rows;
        table.setItemCount(shown.size());
        table.clearAll();
        rowsChanged.run();
    }
}
