package org.trda.ui.wizards.inputs;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.trda.core.problem.Limits;
import org.trda.core.problem.Phases;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.ui.workspace.Destination;

/** The choice between a new model, with its file and budget, and one to update. */
public final class TargetFields {
    private final Button create;
    private final Button update;
    private final Text folder;
    private final Text name;
    private final Text budget;
    private final Spinner phases;
    private final ModelChoice models;
    private String suggestedName = "";

    /** @param onModel called when the choice of model changes; {@code onField} for the new model's fields */
    public TargetFields(Composite body, IStructuredSelection selection, Runnable onModel, Runnable onField) {
        List<Long> usual = PhaseEdits.hours(Models.newSystem(""));
        create = radio(body, Messages.newModel);
        create.setSelection(true);
        Composite fields = indented(body, 4);
        folder = text(
                fields, Messages.folder, Destination.suggestedFor(selection).folder());
        name = text(fields, Messages.fileName, "");
        budget = text(fields, Messages.budget, String.valueOf(Phases.total(usual)));
        new Label(fields, SWT.NONE).setText(Messages.phases);
        phases = new Spinner(fields, SWT.BORDER);
        phases.setValues(usual.size(), 1, Limits.PHASES, 0, 1, 5);
        update = radio(body, Messages.updateModel);
        Composite existing = indented(body, 2);
        models = new ModelChoice(existing, Messages.model, selection, onModel);
        update.setEnabled(models.file().isPresent());
        show(existing, false);

        List.of(folder, name, budget, phases).forEach(field -> field.addListener(SWT.Modify, event -> onField.run()));
        update.addListener(SWT.Selection, event -> {
            show(fields, !update.getSelection());
            show(existing, update.getSelection());
            body.layout(true, true);
            onModel.run();
        });
    }

    private static void show(Composite fields, boolean shown) {
        fields.setVisible(shown);
        ((GridData) fields.getLayoutData()).exclude = !shown;
    }

    private static Button radio(Composite body, String text) {
        Button button = new Button(body, SWT.RADIO);
        button.setText(text);
        return button;
    }

    private static Composite indented(Composite body, int columns) {
        Composite fields = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 4).applyTo(fields);
        GridDataFactory.fillDefaults().indent(24, 0).applyTo(fields);
        return fields;
    }

    private static Text text(Composite fields, String label, String value) {
        new Label(fields, SWT.NONE).setText(label);
        Text text = new Text(fields, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults().grab(true, false).hint(150, SWT.DEFAULT).applyTo(text);
        return text;
    }

    /** Selects the existing model, if the workspace has one. */
    public void chooseUpdate() {
        if (update.getEnabled()) {
            create.setSelection(false);
            update.setSelection(true);
            update.notifyListeners(SWT.Selection, null);
        }
    }

    /** Whether the workspace has a model to update. */
    public boolean canUpdate() {
        return update.getEnabled();
    }

    /** Leaves a name that the user has typed. */
    public void suggestName(String fileName) {
        if (name.getText().equals(suggestedName)) {
            suggestedName = fileName;
            name.setText(fileName);
        }
    }

    public Optional<IFile> fileToUpdate() {
        return update.getSelection() ? models.file() : Optional.empty();
    }

    public SystemModel modelToUpdate() throws InputException {
        return models.read();
    }

    public Destination destination() {
        return new Destination(folder.getText(), name.getText());
    }

    /** Gives a new model its name and phases. */
    public void complete(SystemModel model) throws InputException {
        Optional<String> problem = destination().problem();
        if (problem.isPresent()) {
            throw new InputException(problem.get());
        }
        model.setName(destination().file().getFullPath().removeFileExtension().lastSegment());
        PhaseEdits.setHours(model, Phases.even(hours(), phases.getSelection()));
    }

    private long hours() throws InputException {
        String refusal = NLS.bind(Messages.badBudget, Figures.hours(Limits.HOURS));
        long hours;
        try {
            hours = Numbers.parseWhole(budget.getText());
        } catch (InputException e) {
            throw new InputException(refusal, e);
        }
        if (hours < 0 || hours > Limits.HOURS) {
            throw new InputException(refusal);
        }
        return hours;
    }
}
