package org.trda.ui.table;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.ui.grid.BlockEditing;
import org.trda.ui.grid.Column;
import org.trda.ui.grid.Grid;

/** Asks for a parameter and a value, and sets it on several modules. */
final class SetValueDialog extends Dialog {
    private final BlockEditing<SoftwareModule> block;
    private final List<Column<SoftwareModule>> columns;
    private final List<SoftwareModule> modules;
    private int chosen;
    private String text = "";
    private Consumer<String> refusals = message -> {};

    SetValueDialog(
            Grid<SoftwareModule> grid, BlockEditing<SoftwareModule> block, List<Column<SoftwareModule>> columns) {
        super(grid.table().getShell());
        this.block = block;
        this.columns = columns;
        modules = grid.selection();
        chosen = Math.max(
                0,
                columns.stream()
                        .map(Column::title)
                        .toList()
                        .indexOf(grid.currentColumn().title()));
    }

    @Override
    @NonNullByDefault({})
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.setValueTitle);
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        GridDataFactory wide =
                GridDataFactory.fillDefaults().span(2, 1).hint(convertWidthInCharsToPixels(56), SWT.DEFAULT);
        Label lead = new Label(area, SWT.NONE);
        lead.setText(NLS.bind(Messages.setValueMessage, Figures.hours(modules.size())));
        wide.applyTo(lead);
        Combo which = new Combo(area, SWT.READ_ONLY);
        which.setItems(columns.stream().map(Column::title).toArray(String[]::new));
        which.select(chosen);
        Combo value = new Combo(area, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(value);
        Label note = new Label(area, SWT.WRAP);
        wide.hint(convertWidthInCharsToPixels(56), convertHeightInCharsToPixels(3))
                .applyTo(note);
        refusals = message -> note.setText(LegacyActionTools.escapeMnemonics(message));
        value.addListener(SWT.Modify, event -> text = value.getText());
        Runnable show = () -> {
            chosen = which.getSelectionIndex();
            Column<SoftwareModule> column = columns.get(chosen);
            value.setItems(column.choices().toArray(String[]::new));
            value.setText(column.cell().apply(modules.getFirst()).editable());
            note.setText(column.meaning());
        };
        which.addListener(SWT.Selection, event -> show.run());
        show.run();
        value.setFocus();
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            block.set(modules, columns.get(chosen), text);
            super.okPressed();
        } catch (InputException unusable) {
            refusals.accept(unusable.getMessage());
        }
    }
}
