package org.trda.ui.wizards.inputs;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.trda.core.text.Figures;

/** A read-only table of the first rows of something, which fills its place in a grid. */
public final class PreviewTable {
    public static final int MOST_ROWS = 100;
    public static final int MOST_COLUMNS = 60;

    private static final int WIDEST = 220;

    private final Table table;

    public PreviewTable(Composite parent, int height) {
        table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
        table.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(400, height).applyTo(table);
    }

    /** The first row is the header. A cell is a number or text. */
    public void show(List<? extends List<?>> rows) {
        table.setRedraw(false);
        table.removeAll();
        for (TableColumn column : table.getColumns()) {
            column.dispose();
        }
        table.setHeaderVisible(!rows.isEmpty());
        if (!rows.isEmpty()) {
            rows.getFirst().forEach(name -> new TableColumn(table, SWT.LEFT).setText(text(name)));
            // On GTK the last column takes what is left, which would stretch one with content.
            new TableColumn(table, SWT.LEFT);
        }
        rows.stream()
                .skip(1)
                .limit(MOST_ROWS)
                .forEach(row -> new TableItem(table, SWT.NONE)
                        .setText(row.stream().map(PreviewTable::text).toArray(String[]::new)));
        table.setRedraw(true);
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(Math.min(column.getWidth() + 10, WIDEST));
        }
    }

    /** On one line, and cut short if it is long. */
    public static String text(Object value) {
        String text = value instanceof Double number ? Figures.number(number) : value.toString();
        return text.substring(0, Math.min(text.length(), 200)).replaceAll("\\p{Cc}", " ");
    }
}
