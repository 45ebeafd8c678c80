package org.trda.ui.wizards.discover;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** A table of what was found, over the remarks on it. */
final class SurveyView {
    /** @param style the alignment */
    record Column(String title, int style) {}

    private static final int WIDEST_NAME = 260;

    private final Table table;
    private final Text remarks;
    private List<List<String>> shown = List.of();

    SurveyView(Composite parent, List<Column> columns) {
        table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (Column column : columns) {
            TableColumn made = new TableColumn(table, column.style());
            made.setText(column.title());
            made.pack();
        }
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 180).applyTo(table);
        remarks = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY | SWT.BORDER);
        Theme.style(remarks, Tone.BACKGROUND, Tone.TEXT);
        GridDataFactory.fillDefaults().hint(400, 4 * remarks.getLineHeight()).applyTo(remarks);
    }

    void showRows(List<List<String>> rows) {
        if (rows.equals(shown)) {
            return;
        }
        shown = rows;
        table.setRedraw(false);
        table.removeAll();
        rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        table.setRedraw(true);
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + 8);
        }
        table.getColumn(0).setWidth(Math.min(table.getColumn(0).getWidth(), WIDEST_NAME));
    }

    void showRemarks(List<String> lines) {
        remarks.setText(String.join("\n", lines));
    }
}
