package org.trda.ui.grid;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** Fills a grid's rows as they come into view, and paints the selection by cell, where the table knows only rows. */
final class CellPainter<R> {
    private final Grid<R> grid;
    private final Table table;

    /** What a row's item keeps, since painting must not work out its cells again. */
    private record Line(int index, List<Tone> fills, boolean locked) {}

    CellPainter(Grid<R> grid) {
        this.grid = grid;
        table = grid.table();
    }

    void install() {
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.EraseItem, this::paintBehind);
        Theme.style(table, Tone.BACKGROUND, Tone.TEXT);
        Theme.onChange(table, this::restyle);
        restyle();
    }

    private void restyle() {
        table.setHeaderBackground(Tone.SURFACE.colour());
        table.setHeaderForeground(Tone.MUTED.colour());
        table.clearAll();
    }

    private void fill(TableItem item, int index) {
        // GTK also asks for rows that it is just removing.
        if (index < 0 || index >= grid.rows().size()) {
            return;
        }
        R row = grid.rows().get(index);
        int total = grid.totals().indexOf(row);
        item.setFont(total == 0 ? Fonts.BOLD.font() : null);
        List<Tone> fills = new ArrayList<>();
        for (Column<R> column : grid.columns()) {
            Cell cell = column.cell().apply(row);
            String indent = ColumnWidths.indent(grid.columns(), fills.size());
            item.setText(fills.size(), indent + cell.text().replaceAll("\\R|\\p{Cntrl}", " "));
            fills.add(total >= 0 ? Tone.SURFACE : cell.fill());
        }
        item.setData(new Line(index, fills, grid.isLocked(row)));
    }

    private void paintBehind(Event event) {
        if (!(event.item.getData() instanceof Line line)
                || event.index >= line.fills().size()) {
            return;
        }
        CellCursor cursor = grid.cursor();
        boolean selected = (event.detail & SWT.SELECTED) != 0;
        Tone own = line.fills().get(event.index);
        Tone plain = selected && own == Tone.BACKGROUND ? Tone.SURFACE : own;
        event.detail &= ~(SWT.SELECTED | SWT.HOT | SWT.FOCUSED | SWT.BACKGROUND);
        GC gc = event.gc;
        gc.setBackground((selected && cursor.covers(event.index) ? Tone.ACCENT_FILL : plain).colour());
        gc.fillRectangle(event.getBounds());
        gc.setBackground(Tone.GRID.colour());
        gc.fillRectangle(event.x, event.y + event.height - 1, event.width, 1);
        frame(event, line.index(), selected);
        gc.setForeground((line.locked() ? Tone.MUTED : Tone.TEXT).colour());
    }

    private void frame(Event event, int row, boolean selected) {
        CellCursor cursor = grid.cursor();
        boolean current = (selected || table.isFocusControl()) && event.index == cursor.column() && row == cursor.row();
        if (current || grid.isForm() && grid.isEditable(row, event.index)) {
            event.gc.setForeground((current ? Tone.ACCENT : Tone.BORDER).colour());
            event.gc.setLineWidth(current ? 2 : 1);
            event.gc.drawRectangle(event.x + 1, event.y + 1, event.width - 3, event.height - 4);
        }
    }
}
