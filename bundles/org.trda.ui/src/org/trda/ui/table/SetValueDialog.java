package org.trda.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
import org.trda.ui.details.ModuleParameters;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Parameter;

/** Asks for a parameter and a value, and sets it on several modules. */
final class SetValueDialog extends Dialog {
    private static final List<Parameter<SoftwareModule>> PARAMETERS = Stream.concat(
                    ModuleParameters.BASIC.stream().skip(1), ModuleParameters.FURTHER.stream())
            .toList();

    private final EditorSession session;
    private final List<SoftwareModule> modules;
    private Parameter<SoftwareModule> parameter;
    private String text = "";
    private Consumer<String> refusals = message -> {};

    SetValueDialog(
            Shell parent,
            EditorSession session,
            List<SoftwareModule> modules,
            Optional<Parameter<SoftwareModule>> initial) {
        super(parent);
        this.session = session;
        this.modules = modules;
        parameter = initial.filter(PARAMETERS::contains).orElse(PARAMETERS.getFirst());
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
        which.setItems(PARAMETERS.stream().map(Parameter::label).toArray(String[]::new));
        which.select(PARAMETERS.indexOf(parameter));
        Combo value = new Combo(area, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(value);
        Label note = new Label(area, SWT.WRAP);
        wide.hint(convertWidthInCharsToPixels(56), convertHeightInCharsToPixels(3))
                .applyTo(note);
        refusals = message -> note.setText(LegacyActionTools.escapeMnemonics(message));
        value.addListener(SWT.Modify, event -> text = value.getText());
        Runnable show = () -> {
            parameter = PARAMETERS.get(which.getSelectionIndex());
            value.setItems(parameter.choices().toArray(String[]::new));
            value.setText(parameter.read(modules.getFirst()));
            note.setText(ModuleColumnSpec.of(parameter).meaning());
        };
        which.addListener(SWT.Selection, event -> show.run());
        show.run();
        value.setFocus();
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            parameter.write(session, modules, text);
            super.okPressed();
        } catch (InputException unusable) {
            refusals.accept(unusable.getMessage());
        }
    }
}
