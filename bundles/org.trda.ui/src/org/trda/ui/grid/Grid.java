package org.trda.ui.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.exchange.table.Csv;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.Actions;
import org.trda.ui.structure.Clipboards;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** A virtual table, as high as its rows up to a limit, that sorts by any column and copies to a spreadsheet. */
public final class Grid<R> {
    private final Table table;
    private final int mostRows;
    private final ColumnWidths widths;
    private final IAction copy = Actions.of(Messages.copy, this::copySelection);
    private List<Column<R>> columns = List.of();
    private List<R> given = List.of();
    private List<R> totals = List.of();
    private List<R> shown = List.of();
    private Predicate<R> locked = row -> false;
    private Runnable rowsChanged = () -> {};
    private boolean sortable = true;

    /** @param mostRows how many show without scrolling */
    public Grid(Composite parent, String name, int mostRows) {
        this.mostRows = mostRows;
        table = Parts.named(new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION), name);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 100).applyTo(table);
        // GTK complains of a table that is measured while it has no room for its scroll bars.
        table.setSize(200, 100);
        table.setHeaderVisible(true);
        table.setScrollbarsMode(SWT.NONE);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        widths = new ColumnWidths(table);
        Theme.style(table, Tone.BACKGROUND, Tone.TEXT);
        Theme.onChange(table, this::restyle);
        restyle();
        menu(List.of());
    }

    public Table table() {
        return table;
    }

    /** Gives the context menu these actions too. */
    void menu(List<IAction> more) {
        Actions.contextMenu(table, menu -> {
            menu.add(copy);
            menu.add(Actions.of(Messages.copyAll, this::copyAll));
            more.forEach(menu::add);
        });
    }

    /** Keeps the rows in their given order. */
    public void forbidSorting() {
        sortable = false;
    }

    /** Says which rows cannot be edited. */
    public void lock(Predicate<R> rows) {
        locked = rows;
    }

    /** Shows these rows. Sorting leaves the totals alone: they come last, or first where the table scrolls. */
    public void show(List<Column<R>> wanted, List<R> rows, List<R> totalRows) {
        boolean sameColumns = titles(columns).equals(titles(wanted));
        columns = wanted;
        given = rows;
        totals = totalRows;
        shown = List.of();
        if (!sameColumns) {
            createColumns();
        }
        arrange();
        widths.measure(columns, shown);
        int height = table.getHeaderHeight() + table.getItemHeight() * Math.min(shown.size(), mostRows);
        ((GridData) table.getLayoutData()).heightHint = height + 4;
    }

    public List<R> rows() {
        return shown;
    }

    public Optional<R> selected() {
        int index = table.getSelectionIndex();
        return index < 0 || index >= shown.size() ? Optional.empty() : Optional.of(shown.get(index));
    }

    public void select(R row) {
        table.setSelection(shown.indexOf(row));
    }

    /** Selects the first such row, unless it is among those selected already. */
    public void follow(Predicate<R> wanted) {
        IntStream.range(0, shown.size())
                .filter(index -> wanted.test(shown.get(index)))
                .limit(1)
                .filter(index -> !table.isSelected(index))
                .forEach(table::setSelection);
    }

    /** Calls back when the user selects a row. */
    public void onSelect(Runnable callback) {
        table.addListener(SWT.Selection, event -> callback.run());
    }

    /** What Copy and Select All do in this table, by command id. */
    public Map<String, IAction> editActions() {
        return Map.of(
                IWorkbenchCommandConstants.EDIT_COPY,
                copy,
                IWorkbenchCommandConstants.EDIT_SELECT_ALL,
                Actions.of("", table::selectAll));
    }

    /** Copies every row, under the headings. */
    public void copyAll() {
        copy(shown, true);
    }

    List<Column<R>> columns() {
        return columns;
    }

    boolean isEditable(R row, Column<R> column) {
        return column.writer().isPresent() && !locked.test(row);
    }

    void onRowsChanged(Runnable callback) {
        rowsChanged = callback;
    }

    private void copySelection() {
        List<R> rows = Arrays.stream(table.getSelectionIndices())
                .sorted()
                .mapToObj(shown::get)
                .toList();
        copy(rows.isEmpty() ? shown : rows, rows.isEmpty() || rows.size() == shown.size());
    }

    private void copy(List<R> rows, boolean headed) {
        List<List<?>> block = new ArrayList<>();
        if (headed) {
            block.add(titles(columns));
        }
        for (R row : rows) {
            block.add(columns.stream()
                    .map(column -> column.cell().apply(row).value())
                    .toList());
        }
        Clipboards.putText(Csv.toClipboard(block));
    }

    private List<String> titles(List<Column<R>> of) {
        return of.stream().map(Column::title).toList();
    }

    private void createColumns() {
        table.removeAll();
        table.setSortColumn(null);
        for (TableColumn old : table.getColumns()) {
            old.dispose();
        }
        for (Column<R> column : columns) {
            TableColumn created = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
            created.setText(LegacyActionTools.escapeMnemonics(column.title()));
            created.setToolTipText(column.meaning());
            if (sortable) {
                created.addListener(SWT.Selection, event -> sortBy(created, column.numeric() ? SWT.DOWN : SWT.UP));
            }
        }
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
        Optional<R> kept = selected();
        arrange();
        kept.ifPresent(this::select);
    }

    private void arrange() {
        List<R> rows = new ArrayList<>(given);
        if (table.getSortColumn() != null) {
            Column<R> column = columns.get(table.indexOf(table.getSortColumn()));
            Map<R, Cell> cells = new IdentityHashMap<>();
            rows.forEach(row -> cells.put(row, column.cell().apply(row)));
            Comparator<Cell> order = table.getSortDirection() == SWT.UP
                    ? column.order()
                    : column.order().reversed();
            rows.sort(Comparator.comparing(cells::get, order));
        }
        rows.addAll(rows.size() + totals.size() > mostRows ? 0 : rows.size(), totals);
        shown = rows;
        table.setItemCount(shown.size());
        table.clearAll();
        rowsChanged.run();
    }

    private void fill(TableItem item, int index) {
        // GTK also asks for rows that it is just removing.
        if (index < 0 || index >= shown.size()) {
            return;
        }
        R row = shown.get(index);
        boolean total = totals.contains(row);
        item.setFont(total && totals.indexOf(row) == 0 ? Fonts.BOLD.font() : null);
        item.setBackground((total ? Tone.SURFACE : Tone.BACKGROUND).colour());
        item.setForeground((locked.test(row) ? Tone.MUTED : Tone.TEXT).colour());
        for (int i = 0; i < columns.size(); i++) {
            item.setText(i, columns.get(i).cell().apply(row).text().replaceAll("\\R", " "));
            if (!total && isEditable(row, columns.get(i))) {
                item.setBackground(i, Tone.ACCENT_FILL.colour());
            }
        }
    }

    private void restyle() {
        table.setHeaderBackground(Tone.SURFACE.colour());
        table.setHeaderForeground(Tone.MUTED.colour());
        table.clearAll();
    }
}
