package org.trda.ui.wizards.log;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.log.recording.ModelLogs;
import org.trda.exchange.table.Sheet;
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
    private final IStructuredSelection selection;
    private final Optional<EditorSession> session;
    private final OptionalInt wantedPhase;
    private final ReadingPage reading;
    private final LogDraft draft;
    private @Nullable MappingButton mapping;
    private Optional<TargetFields> target = Optional.empty();
    private @Nullable UseFields fields;
    private @Nullable ResultView result;
    private Optional<PreparedImport> prepared = Optional.empty();

    /** With a session, its model is the one and there is no choice of another. */
    UsePage(
            IStructuredSelection selection,
            Optional<EditorSession> session,
            OptionalInt wantedPhase,
            ReadingPage reading,
            LogDraft draft) {
        super("use", Messages.useTitle, Messages.useDescription, 1);
        this.selection = selection;
        this.session = session;
        this.wantedPhase = wantedPhase;
        this.reading = reading;
        this.draft = draft;
    }

    @Override
    protected void createFields(Composite body) {
        if (session.isEmpty()) {
            target = Optional.of(new TargetFields(body, selection, () -> prepare(true), this::validate));
        }
        fields = new UseFields(body, () -> prepare(false));
        ResultView view = new ResultView(body, () -> {
            reading.reload();
            prepare(false);
        });
        result = view;
        mapping = new MappingButton(view.bar(), assignments -> {
            draft.map(assignments);
            prepare(false);
        });
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        // Back from the forecast, all stays as it was.
        if (visible && reading.takeChange()) {
            open();
        }
    }

    /** Starts with the likeliest model and use. */
    void open() {
        target.ifPresent(
                choice -> choice.suggestName(Destination.suggestedFor(selection).name()));
        if (target.isPresent() && (reading.aim().filter(LogDraft.Aim::knowsHow).isPresent() || looksLikeResults())) {
            target.get().chooseUpdate();
        }
        prepare(true);
    }

    /** The model that the editor has, or the one that the user is at. */
    Optional<LogDraft.Aim> likelyAim() {
        try {
            if (session.isPresent()) {
                return Optional.of(new LogDraft.Aim(model(), wantedPhase.orElse(Estimates.HISTORY), true));
            }
            return target.orElseThrow().canUpdate()
                    ? Optional.of(LogDraft.Aim.at(target.orElseThrow().modelToUpdate()))
                            .filter(LogDraft.Aim::knowsHow)
                    : Optional.empty();
        } catch (InputException unreadable) {
            // Choosing that model meets the same problem, and shows it.
            return Optional.empty();
        }
    }

    /** What Finish would do. */
    String summary() {
        PreparedImport ready = prepared();
        long failures = ready.logs().logs().stream()
                .mapToLong(log -> log.log().failures())
                .sum();
        String what = NLS.bind(Messages.asLastTime, new Object[] {
            ready.model().getName(),
            Objects.requireNonNull(fields).purpose(),
            Figures.count(failures, "failure"),
            Figures.count(ready.logs().logs().size(), "module"),
            Figures.count(ready.remarks().size() - ready.logs().notes().size(), "warning")
        });
        return ReadingPage.inWizardWords(ready.logs().notes()).stream()
                .limit(1)
                .reduce(what, (one, other) -> one + "\n" + other);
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
        MappingButton components = Objects.requireNonNull(mapping);
        prepared = Optional.empty();
        try {
            SystemModel model = model();
            if (otherModel) {
                choices.offerPhases(
                        model, makesModel(), wantedPhase.isPresent() ? wantedPhase.getAsInt() : likelyPhase(model));
            }
            LogOptions options = reading.options(model);
            List<Sheet> sheets = draft.sheets(options);
            int phase = choices.phase();
            ModelLogs logs = read(model, phase, sheets, options, null);
            choices.offerModules(model, logs);
            components.show(logs.read().filings(), model, choices.creates());
            String chosen = choices.chosenModule();
            if (chosen != null) {
                boolean named = logs.read().layouts().getFirst().module().isPresent();
                logs = named ? logs.as(chosen) : read(model, phase, sheets, options, chosen);
            }
            PreparedImport ready = Background.run(getControl(), Messages.fitting, choices.preparation(model, logs));
            prepared = Optional.of(ready);
            view.show(
                    components.summary().orElse(Messages.next),
                    ready.rows(),
                    ReadingPage.inWizardWords(ready.remarks()),
                    draft.onlySheet());
        } catch (InputException bad) {
            view.show(
                    components.summary().orElse(""),
                    List.of(),
                    ReadingPage.inWizardWords(bad.problems()),
                    draft.onlySheet());
        }
        validate();
    }

    /** @param module the one that a single log is given to, where it names none */
    private ModelLogs read(
            SystemModel model, int phase, List<Sheet> sheets, LogOptions options, @Nullable String module)
            throws InputException {
        return Background.run(
                getControl(), Messages.reading, progress -> ModelLogs.read(model, phase, sheets, options, module));
    }

    /** One row for each module is a phase's results; anything longer is more likely a history. */
    private boolean looksLikeResults() {
        return reading.logs().stream().allMatch(log -> log.log().stretches().size() == 1)
                || draft.onlySheet()
                        .filter(sheet -> FailureLogs.isResultsSheet(LogTable.of(sheet)))
                        .isPresent();
    }

    private int likelyPhase(SystemModel model) {
        if (reading.aim().isPresent()) {
            return LogDraft.Aim.at(model).phase();
        }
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
