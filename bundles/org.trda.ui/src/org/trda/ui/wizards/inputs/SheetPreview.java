package org.trda.ui.wizards.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.core.text.Figures;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Row;
import org.trda.exchange.table.Sheet;

/** The first rows of a sheet, with the row numbers and column letters that messages use. */
final class SheetPreview extends Composite {
    private final PreviewTable table;
    private final Label caption;

    SheetPreview(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(this);
        table = new PreviewTable(this, 200);
        caption = new Label(this, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(caption);
        show(Optional.empty());
    }

    void show(Optional<Sheet> sheet) {
        List<Row> rows = sheet.map(Sheet::rows).orElse(List.of());
        int width = Math.min(sheet.map(Sheet::width).orElse(0), PreviewTable.MOST_COLUMNS);
        List<List<String>> lines = new ArrayList<>();
        lines.add(line("", width, Cell::letters));
        rows.stream()
                .limit(PreviewTable.MOST_ROWS)
                .forEach(row -> lines.add(line(String.valueOf(row.number()), width, row::text)));
        table.show(rows.isEmpty() ? List.of() : lines);
        String size = rows.size() > PreviewTable.MOST_ROWS ? Messages.previewPart : Messages.previewSize;
        caption.setText(
                rows.isEmpty()
                        ? Messages.previewEmpty
                        : NLS.bind(size, Figures.hours(rows.size()), PreviewTable.MOST_ROWS));
    }

    private static List<String> line(String first, int width, IntFunction<String> text) {
        List<String> line = new ArrayList<>(List.of(first));
        IntStream.range(0, width).mapToObj(text).forEach(line::add);
        return line;
    }
}
