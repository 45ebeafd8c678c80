package org.trda.ui.wizards.log;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.InputException;
import org.trda.exchange.log.LogTargets;
import org.trda.exchange.log.ModuleLog;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Recording;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.wizards.inputs.Background;
import org.trda.ui.wizards.inputs.FieldsPage;
import org.trda.ui.wizards.inputs.ResultView;
import org.trda.ui.wizards.inputs.TargetFields;
import org.trda.ui.workspace.Destination;

/** Asks which model takes the logs and as what, and shows what will happen to each module. */
final class UsePage extends FieldsPage {
    static final String NAME = "use";

    private final IStructuredSelection selection;
    private final Optional<EditorSession> session;
    private final OptionalInt wantedPhase;
    private final ReadingPage reading;
    private Optional<TargetFields> target = Optional.empty();
    private @Nullable UseFields fields;
    private @Nullable ResultView result;
    private Optional<PreparedImport> prepared = Optional.empty();

    /** With a session, its model is the one and there is no choice of another. */
    UsePage(
            IStructuredSelection selection,
            Optional<EditorSession> session,
            OptionalInt wantedPhase,
            ReadingPage reading) {
        super(NAME, Messages.useTitle, Messages.useDescription, 1);
        this.selection = selection;
        this.session = session;
        this.wantedPhase = wantedPhase;
        this.reading = reading;
    }

    @Override
    protected void createFields(Composite body) {
        if (session.isEmpty()) {
            target = Optional.of(new TargetFields(body, selection, () -> prepare(true), this::validate));
        }
        fields = new UseFields(body, () -> prepare(false));
        result = new ResultView(body, () -> {
            reading.reload();
            prepare(false);
        });
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            target.ifPresent(choice ->
                    choice.suggestName(Destination.suggestedFor(selection).name()));
            if (target.isPresent() && looksLikeResults()) {
                target.get().chooseUpdate();
            }
            prepare(true);
        }
    }

    PreparedImport prepared() {
        return prepared.orElseThrow();
    }

    Optional<IFile> fileToUpdate() {
        return target.flatMap(TargetFields::fileToUpdate);
    }

    IFile fileToCreate() {
        return target.orElseThrow().destination().file();
    }

    /** An empty model with the name and the phases that the user gave. */
    SystemModel newModel() throws InputException {
        SystemModel model = Models.newSystem("");
        target.orElseThrow().complete(model);
        return model;
    }

    private boolean makesModel() {
        return session.isEmpty() && fileToUpdate().isEmpty();
    }

    private SystemModel model() throws InputException {
        if (session.isPresent()) {
            return Models.snapshot(session.get().model());
        }
        return makesModel() ? Models.newSystem("") : target.orElseThrow().modelToUpdate();
    }

    private void prepare(boolean otherModel) {
        UseFields choices = Objects.requireNonNull(fields);
        ResultView view = Objects.requireNonNull(result);
        prepared = Optional.empty();
        try {
            SystemModel model = model();
            if (otherModel) {
                choices.offerPhases(
                        model, makesModel(), wantedPhase.isPresent() ? wantedPhase.getAsInt() : likelyPhase(model));
            }
            List<ModuleLog> logs =
                    new LogTargets(model).renamed(reading.read(choices.phase()).logs());
            choices.offerModules(model, logs);
            PreparedImport ready = Background.run(getControl(), Messages.fitting, choices.preparation(model, logs));
            prepared = Optional.of(ready);
            view.show(Messages.next, ready.rows(), ready.warnings(), reading.onlySheet());
        } catch (InputException bad) {
            view.show("", List.of(), ReadingPage.inWizardWords(bad.problems()), reading.onlySheet());
        }
        validate();
    }

    /** One row for each module is a phase's results; anything longer is more likely a history. */
    private boolean looksLikeResults() {
        return reading.logs().stream().allMatch(log -> log.log().stretches().size() == 1);
    }

    private int likelyPhase(SystemModel model) {
        return looksLikeResults() ? Recording.nextPhase(model).orElse(Estimates.HISTORY) : Estimates.HISTORY;
    }

    private void validate() {
        try {
            prepared.orElseThrow(() -> new InputException(Messages.cannotUse));
            if (makesModel()) {
                newModel();
            }
            setErrorMessage(null);
        } catch (InputException bad) {
            setErrorMessage(bad.getMessage());
        }
        setPageComplete(getErrorMessage() == null);
    }
}
