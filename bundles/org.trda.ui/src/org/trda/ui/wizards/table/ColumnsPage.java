package org.trda.ui.wizards.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.trda.exchange.modules.ColumnMap;
import org.trda.exchange.modules.ModuleColumn;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Row;
import org.trda.exchange.table.Sheet;
import org.trda.ui.wizards.inputs.FieldsPage;

/** Lists the table's columns, each with a choice of what it means. */
final class ColumnsPage extends FieldsPage {
    private static final int HEADER_CHOICES = 100;
    private static final int MOST_COLUMNS = 200;
    private static final int SAMPLES = 4;
    private static final int LONGEST_TEXT = 48;

    private final Map<Integer, Combo> choices = new HashMap<>();
    private Optional<ColumnMap> mapped = Optional.empty();

    ColumnsPage() {
        super("columns", Messages.columnsTitle, Messages.columnsDescription, 2);
    }

    ColumnMap columns() {
        return mapped.orElseThrow();
    }

    /** The user's choices stay where the same columns are read again. */
    void setSheet(Sheet sheet) {
        mapped = Optional.of(
                mapped.flatMap(before -> before.forSameColumnsOf(sheet)).orElseGet(() -> ColumnMap.detect(sheet)));
    }

    @Override
    protected void createFields(Composite body) {
        // They depend on the sheet, and so wait until the page is shown.
    }

    @Override
    public void setVisible(boolean visible) {
        if (visible) {
            fill((Composite) getControl());
        }
        super.setVisible(visible);
    }

    private void fill(Composite body) {
        List.of(body.getChildren()).forEach(Control::dispose);
        Sheet sheet = columns().sheet();
        List<Row> top = sheet.rows().stream().limit(HEADER_CHOICES).toList();
        new Label(body, SWT.NONE).setText(Messages.headerRow);
        Combo header = new Combo(body, SWT.READ_ONLY);
        header.add(Messages.noHeader);
        top.forEach(row -> header.add(NLS.bind(Messages.row, row.number())));
        header.select(columns().header().map(top::indexOf).orElse(-1) + 1);
        ScrolledComposite scroller = new ScrolledComposite(body, SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(400, 200)
                .applyTo(scroller);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        header.addListener(SWT.Selection, event -> {
            int index = header.getSelectionIndex() - 1;
            mapped = Optional.of(ColumnMap.under(sheet, index < 0 ? Optional.empty() : Optional.of(top.get(index))));
            list(scroller);
        });
        list(scroller);
        body.layout();
    }

    private void list(ScrolledComposite scroller) {
        List.of(scroller.getChildren()).forEach(Control::dispose);
        choices.clear();
        Composite grid = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(10, 8)
                .spacing(16, 4)
                .applyTo(grid);
        for (String title : List.of(Messages.column, Messages.readAs, Messages.values)) {
            label(grid, title).setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        }
        int width = columns().sheet().width();
        for (int column = 0; column < width && choices.size() < MOST_COLUMNS; column++) {
            String samples = samples(column);
            if (!samples.isEmpty() || !columns().name(column).isEmpty()) {
                label(grid, Cell.letters(column) + "   " + columns().name(column));
                choices.put(column, choice(grid, column));
                label(grid, samples);
            }
        }
        Dialog.applyDialogFont(grid);
        scroller.setContent(grid);
        scroller.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        showChoices();
    }

    private String samples(int column) {
        return columns().dataRows().stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .limit(SAMPLES)
                .collect(Collectors.joining("  |  "));
    }

    private static Label label(Composite grid, String text) {
        String brief = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
        Label label = new Label(grid, SWT.NONE);
        label.setText(LegacyActionTools.escapeMnemonics(brief.replaceAll("\\p{Cc}", " ")));
        return label;
    }

    private Combo choice(Composite grid, int column) {
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        combo.add(Messages.leaveOut);
        ModuleColumn.ALL.forEach(meaning -> combo.add(meaning.label()));
        // Scrolling the list must not change whichever choice passes under the pointer.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex() - 1;
            mapped = Optional.of(
                    columns().with(column, index < 0 ? Optional.empty() : Optional.of(ModuleColumn.ALL.get(index))));
            showChoices();
        });
        return combo;
    }

    private void showChoices() {
        Map<Integer, ModuleColumn> meanings = columns().meanings();
        choices.forEach((column, combo) ->
                combo.select(meanings.containsKey(column) ? ModuleColumn.ALL.indexOf(meanings.get(column)) + 1 : 0));
        boolean named = meanings.containsValue(ModuleColumn.MODULE);
        setErrorMessage(named ? null : Messages.needNames);
        setPageComplete(named);
    }
}
