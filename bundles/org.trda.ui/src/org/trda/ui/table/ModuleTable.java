package org.trda.ui.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.validation.Finding;
import org.trda.ui.diagram.BlockFigures;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.structure.BlockNames;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** The virtual table: its columns, its rows, and its selection, which is the session's. */
final class ModuleTable {
    private static final int CELL_PADDING = 20;
    private static final int WORDS_WIDTH = 165;

    private final EditorSession session;
    private final Table table;
    private final CellCursor cursor;
    private final ModuleRows rows = new ModuleRows();
    private final List<ModuleColumnSpec> allColumns = ModuleColumnSpec.all(this::figures);
    private final Runnable changed;
    private List<ModuleColumnSpec> columns = allColumns;
    private Optional<BlockFigures> figures = Optional.empty();

    /** @param changed hears when the rows or the cursor change */
    ModuleTable(Composite parent, EditorSession session, Runnable changed) {
        this.session = session;
        this.changed = changed;
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        cursor = new CellCursor(table);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = Messages.tableName));
        // GTK complains of the scroll bars of a table that has columns but no size yet.
        table.setSize(WORDS_WIDTH, WORDS_WIDTH);
        createColumns();
        Theme.style(table, Tone.BACKGROUND, Tone.TEXT);
        Theme.onChange(table, this::restyle);
        restyle();
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.EraseItem, this::paintBehind);
        table.addListener(SWT.Selection, event -> publishSelection());
    }

    Table widget() {
        return table;
    }

    CellCursor cursor() {
        return cursor;
    }

    ModuleRows rows() {
        return rows;
    }

    List<ModuleColumnSpec> columns() {
        return columns;
    }

    List<ModuleColumnSpec> allColumns() {
        return allColumns;
    }

    /** The rows keep their order. */
    void showColumns(List<ModuleColumnSpec> wanted) {
        table.setRedraw(false);
        table.setItemCount(0);
        table.setSortColumn(null);
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        columns = wanted;
        createColumns();
        int spare = table.getClientArea().width
                - Arrays.stream(table.getColumns())
                        .mapToInt(TableColumn::getWidth)
                        .sum();
        Arrays.stream(table.getColumns())
                .forEach(column -> column.setWidth(column.getWidth() + Math.max(0, spare) / columns.size()));
        cursor.point(0, 0, false);
        showRows();
        table.setRedraw(true);
    }

    ModuleColumnSpec currentColumn() {
        return columns.get(cursor.column());
    }

    List<ModuleColumnSpec> selectedColumns() {
        return columns.subList(cursor.firstColumn(), cursor.lastColumn() + 1);
    }

    /** In the table's order. */
    List<SoftwareModule> selectedModules() {
        return Arrays.stream(table.getSelectionIndices())
                .sorted()
                .mapToObj(rows.shown()::get)
                .toList();
    }

    Optional<SoftwareModule> currentModule() {
        return table.getSelectionCount() == 0
                ? Optional.empty()
                : Optional.of(rows.shown().get(cursor.row()));
    }

    private Optional<BlockFigures> figures() {
        return figures;
    }

    void refresh() {
        figures = session.plan().map(BlockFigures::new);
        rows.setModules(Models.modules(session.model()));
        showRows();
    }

    void filter(String text) {
        rows.filter(text);
        showRows();
    }

    private void showRows() {
        table.setItemCount(rows.shown().size());
        table.clearAll();
        showSelection();
    }

    void showSelection() {
        int[] wanted = session.selection().stream()
                .mapToInt(rows::indexOf)
                .filter(index -> index >= 0)
                .sorted()
                .toArray();
        if (!Arrays.equals(
                wanted, Arrays.stream(table.getSelectionIndices()).sorted().toArray())) {
            table.setSelection(wanted);
        }
        if (wanted.length > 0 && Arrays.binarySearch(wanted, cursor.row()) < 0) {
            cursor.point(wanted[0], cursor.column(), false);
        }
        changed.run();
    }

    void publishSelection() {
        session.select(selectedModules());
        changed.run();
    }

    private void createColumns() {
        GC gc = new GC(table);
        gc.setFont(Fonts.BOLD.font());
        for (ModuleColumnSpec spec : columns) {
            TableColumn column = new TableColumn(table, spec.isNumeric() ? SWT.RIGHT : SWT.LEFT);
            column.setText(indent(table.getColumnCount() - 1) + spec.label());
            column.setToolTipText(spec.meaning());
            column.setWidth(Math.max(
                    gc.stringExtent(spec.label()).x + CELL_PADDING, spec.isNumeric() ? WORDS_WIDTH / 2 : WORDS_WIDTH));
            column.addListener(SWT.Selection, event -> sortBy(column, spec));
        }
        String longest = Models.modules(session.model()).stream()
                .map(BlockNames::of)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        table.getColumn(0).setWidth(Math.clamp(gc.stringExtent(longest).x, WORDS_WIDTH, 2 * WORDS_WIDTH));
        gc.dispose();
    }

    /** Up, down, and then back to the model's order. */
    private void sortBy(TableColumn column, ModuleColumnSpec spec) {
        boolean again = table.getSortColumn() == column;
        boolean unsort = again && table.getSortDirection() == SWT.DOWN;
        table.setSortColumn(unsort ? null : column);
        table.setSortDirection(again ? SWT.DOWN : SWT.UP);
        rows.sort(unsort ? Optional.empty() : Optional.of(spec), again);
        showRows();
    }

    private void restyle() {
        table.setHeaderBackground(Tone.SURFACE.colour());
        table.setHeaderForeground(Tone.TEXT.colour());
        table.clearAll();
    }

    private void fill(TableItem item, int index) {
        // GTK asks for rows that are being removed, too.
        if (index < 0 || index >= rows.shown().size()) {
            return;
        }
        SoftwareModule module = rows.shown().get(index);
        item.setData(module);
        for (int i = 0; i < columns.size(); i++) {
            ModuleColumnSpec column = columns.get(i);
            String mark = finding(module, column).isPresent() ? "! " : "";
            item.setText(i, indent(i) + mark + column.text().apply(module).replaceAll("\\p{Cntrl}", " "));
        }
    }

    /** Keeps words from touching the numbers to their left. */
    private String indent(int index) {
        return index > 0
                        && !columns.get(index).isNumeric()
                        && columns.get(index - 1).isNumeric()
                ? "   "
                : "";
    }

    Optional<Finding> finding(SoftwareModule module, ModuleColumnSpec column) {
        return column.parameter().flatMap(parameter -> parameter.finding(session, module));
    }

    /** Paints the selection by cell, where the table itself knows only rows. */
    private void paintBehind(Event event) {
        if (!(event.item.getData() instanceof SoftwareModule module)) {
            return;
        }
        ModuleColumnSpec column = columns.get(event.index);
        boolean selected = (event.detail & SWT.SELECTED) != 0;
        boolean current = selected && event.index == cursor.column() && rows.indexOf(module) == cursor.row();
        Tone plain = selected || column.parameter().isEmpty() ? Tone.SURFACE : Tone.BACKGROUND;
        Tone fill = selected && cursor.covers(event.index)
                ? Tone.ACCENT_FILL
                : finding(module, column).isPresent() ? Tone.ERROR_FILL : plain;
        event.detail &= ~(SWT.SELECTED | SWT.HOT | SWT.FOCUSED | SWT.BACKGROUND);
        event.gc.setBackground(fill.colour());
        event.gc.fillRectangle(event.getBounds());
        event.gc.setBackground(Tone.GRID.colour());
        event.gc.fillRectangle(event.x, event.y + event.height - 1, event.width, 1);
        if (current) {
            event.gc.setForeground(Tone.ACCENT.colour());
            event.gc.setLineWidth(2);
            event.gc.drawRectangle(event.x + 1, event.y + 1, event.width - 3, event.height - 3);
        }
        event.gc.setForeground((column.parameter().isEmpty() ? Tone.MUTED : Tone.TEXT).colour());
    }
}
