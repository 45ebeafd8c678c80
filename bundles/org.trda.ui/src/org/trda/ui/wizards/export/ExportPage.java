package org.trda.ui.wizards.export;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.InputException;
import org.trda.exchange.modules.ModuleExport;
import org.trda.model.SystemModel;
import org.trda.model.planning.InputDigest;
import org.trda.model.validation.Finding;
import org.trda.model.validation.ModelValidator;
import org.trda.ui.allocate.Draft;
import org.trda.ui.editor.Editors;
import org.trda.ui.fields.Forms;
import org.trda.ui.wizards.inputs.FieldsPage;

/** Says beforehand what the file will lack: a current plan, or parts that a module table cannot hold. */
final class ExportPage extends FieldsPage {
    /** What is known of the chosen model, worked out once. */
    private record Source(SystemModel model, Optional<Finding> error, boolean outOfDate, List<String> losses) {}

    private final IStructuredSelection selection;
    private @Nullable ExportFields fields;
    private Optional<Source> source = Optional.empty();
    private Optional<Draft.Preview> preview = Optional.empty();
    private String unreadable = "";

    ExportPage(IStructuredSelection selection) {
        super("export", Messages.title, Messages.description, 3);
        this.selection = selection;
    }

    @Override
    protected void createFields(Composite body) {
        fields = new ExportFields(body, selection, this::readModel, this::validate);
        readModel();
    }

    ExportFields fields() {
        return Objects.requireNonNull(fields);
    }

    SystemModel model() throws InputException {
        return source().model();
    }

    /** The What-if preview, if there is one and it is what to report. */
    Optional<Draft.Preview> chosenPreview() {
        return preview.filter(
                any -> fields().export().needsPlan && fields().preview.getSelection());
    }

    private Source source() throws InputException {
        return source.orElseThrow(() -> new InputException(unreadable));
    }

    private void readModel() {
        try {
            SystemModel model = fields().models.read();
            Optional<Finding> error = ModelValidator.validate(model).stream()
                    .filter(Finding::isError)
                    .findFirst();
            boolean outOfDate = error.isEmpty() && model.getAllocation() != null && InputDigest.isOutOfDate(model);
            source = Optional.of(
                    new Source(model, error, outOfDate, ModuleExport.of(model).losses()));
        } catch (InputException e) {
            source = Optional.empty();
            unreadable = e.problems().getFirst();
        }
        preview = fields().models.file().flatMap(Editors::find).flatMap(Draft::previewIn);
        Forms.setShown(fields().preview, preview.isPresent());
        Forms.reflow(fields().preview);
        fields().suggestFile();
        validate();
    }

    private void validate() {
        boolean needsPlan = fields().export().needsPlan;
        fields().preview.setEnabled(needsPlan);
        fields().replan
                .setEnabled(needsPlan
                        && chosenPreview().isEmpty()
                        && source.filter(Source::outOfDate).isPresent());
        try {
            Source known = source();
            if (needsPlan && known.error().isPresent()) {
                throw new InputException(
                        NLS.bind(Messages.hasErrors, known.error().get().describe()));
            }
            fields().target();
            setErrorMessage(null);
            advise(known, needsPlan);
        } catch (InputException e) {
            setErrorMessage(e.getMessage());
        }
        setPageComplete(getErrorMessage() == null);
    }

    private void advise(Source known, boolean needsPlan) {
        if (!needsPlan && !known.losses().isEmpty()) {
            setMessage(String.join(" ", known.losses()), WARNING);
        } else if (chosenPreview().isPresent()) {
            setMessage(Messages.ofPreview, INFORMATION);
        } else if (needsPlan && preview.isPresent()) {
            setMessage(
                    known.outOfDate() && !fields().replan.getSelection()
                            ? Messages.notOfPreview + " " + Messages.outOfDate
                            : Messages.notOfPreview,
                    WARNING);
        } else if (needsPlan && known.model().getAllocation() == null) {
            setMessage(Messages.noPlan, INFORMATION);
        } else if (needsPlan && known.outOfDate() && !fields().replan.getSelection()) {
            setMessage(Messages.outOfDate, WARNING);
        } else {
            setMessage(null);
        }
    }
}
