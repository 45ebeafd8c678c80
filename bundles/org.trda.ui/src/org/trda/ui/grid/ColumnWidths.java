package org.trda.ui.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.trda.ui.theme.Fonts;

/** Makes each column as wide as its text, and shares out the room that is left. */
final class ColumnWidths {
    /** Measuring every row would undo the point of a virtual table. */
    private static final int ROWS_MEASURED = 60;

    private static final int PADDING = 16;
    /** How much of its padding a column gives up to spare the table a scroll bar. */
    private static final int SQUEEZE = 3;

    private static final int WIDEST = 320;
    /** Room to type in a column that is still empty. */
    private static final int LEAST_TYPED = 60;

    private final Table table;
    private int[] needed = {};
    private boolean endsInWords;

    ColumnWidths(Table table) {
        this.table = table;
        table.addListener(SWT.Resize, event -> apply());
    }

    /** Columns that stay only ever widen, so that an edit neither shifts them nor undoes what the user dragged. */
    <R> void measure(List<Column<R>> columns, List<R> rows, boolean sameColumns) {
        GC gc = new GC(table);
        int[] before = sameColumns ? needed : new int[columns.size()];
        needed = new int[columns.size()];
        for (int i = 0; i < needed.length; i++) {
            Column<R> column = columns.get(i);
            gc.setFont(Fonts.BOLD.font());
            int width =
                    Math.max(gc.stringExtent(column.title()).x, column.writer().isEmpty() ? 0 : LEAST_TYPED);
            gc.setFont((column.numeric() ? Fonts.BOLD : Fonts.NORMAL).font());
            String longest = rows.stream()
                    .limit(ROWS_MEASURED)
                    .map(row -> column.cell().apply(row).text())
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            width = Math.max(width, gc.stringExtent(longest).x) + gc.stringExtent(indent(columns, i)).x;
            needed[i] = Math.max(before[i], Math.min(width, i == needed.length - 1 ? 2 * WIDEST : WIDEST) + PADDING);
        }
        gc.dispose();
        endsInWords = !columns.getLast().numeric();
        if (!Arrays.equals(before, needed)) {
            apply();
        }
    }

    /** Keeps words from touching the numbers to their left. */
    static <R> String indent(List<Column<R>> columns, int index) {
        return index > 0
                        && !columns.get(index).numeric()
                        && columns.get(index - 1).numeric()
                ? "   "
                : "";
    }

    private void apply() {
        if (needed.length == 0 || needed.length != table.getColumnCount()) {
            return;
        }
        int room = table.getClientArea().width - 2;
        int count = columnsInView(room);
        int spare = room - Arrays.stream(needed, 0, count).sum();
        // Words still make sense when they are cut short, so a last column of them takes what room there is.
        boolean cutWords = endsInWords && count == needed.length - 1 && spare > 2 * LEAST_TYPED;
        int share = cutWords || spare < -SQUEEZE * count ? 0 : Math.floorDiv(spare, count);
        for (int i = 0; i < needed.length; i++) {
            int width = needed[i] + (i < count ? share : 0);
            if (table.getColumn(i).getWidth() != width) {
                table.getColumn(i).setWidth(width);
            }
        }
    }

    /** Where not all fit, those that do fill the room, since a number that the edge cuts short would read as another. */
    private int columnsInView(int room) {
        int count = 1;
        int least = needed[0] - SQUEEZE;
        while (count < needed.length && least + needed[count] - SQUEEZE <= room) {
            least += needed[count++] - SQUEEZE;
        }
        return count;
    }
}
