package org.trda.ui.wizards.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.log.recording.LogTargets;
import org.trda.exchange.log.recording.ModelLogs;
import org.trda.exchange.table.Sheet;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.progress.Estimates;
import org.trda.ui.wizards.inputs.Background;
import org.trda.ui.wizards.inputs.FieldsPage;
import org.trda.ui.wizards.inputs.ResultView;
import org.trda.ui.wizards.inputs.TableSource;

/** Lets the user correct how the logs are read, and previews the result. */
final class ReadingPage extends FieldsPage {
    private static final int SHOWN_STRETCHES = 2;

    /** The options of the command line that a message names, which may have brackets within. */
    private static final Pattern OPTIONS = Pattern.compile(" \\(--(?:[^()]|\\([^()]*\\))*+\\)");

    private final FilesPage files;
    private final LogDraft draft;
    private List<ModuleLog> logs = List.of();
    private boolean changed;
    private @Nullable ReadingFields fields;
    private @Nullable ResultView result;

    ReadingPage(FilesPage files, LogDraft draft) {
        super("reading", Messages.readingTitle, Messages.readingDescription, 1);
        this.files = files;
        this.draft = draft;
    }

    @Override
    protected void createFields(Composite body) {
        fields = new ReadingFields(body, this::preview);
        result = new ResultView(body, this::reload);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            preview();
        }
    }

    /** Takes the columns of a new file, and what the model remembers. */
    void open() {
        offerColumns();
        fields().fill(
                        draft.remembered(),
                        draft.aim().filter(LogDraft.Aim::isDatedPhase).isPresent());
        showLayout();
    }

    /** Reads the files again, after the user has corrected them. */
    void reload() {
        draft.reload();
        offerColumns();
        preview();
    }

    /** All that the user has said of the logs, for this model. */
    LogOptions options(SystemModel model) throws InputException {
        return draft.complete(fields().options(), model, fields().isDated());
    }

    /** The phase that a dated log is aimed at. Hours per day, where a plan has its own, point to a history. */
    Optional<LogDraft.Aim> aim() {
        return draft.aim().filter(aim -> aim.settled() || !aim.isDatedPhase() || !fields().hasHoursPerDay());
    }

    /** Whether the logs were read anew since this was last asked. */
    boolean takeChange() {
        boolean was = changed;
        changed = false;
        return was;
    }

    /** The logs of the preview. */
    List<ModuleLog> logs() {
        return logs;
    }

    /** Messages of the log reader, without the names of command-line options. */
    static List<String> inWizardWords(List<String> lines) {
        return lines.stream()
                .map(TableSource::inWizardWords)
                .map(line -> line.replace("say so (--", Messages.chooseAbove + " (--"))
                .map(line -> line.replace("Give each component", Messages.chooseMapping))
                .map(line -> OPTIONS.matcher(line).replaceAll("").replace(" To count other rows, choose them.", ""))
                .toList();
    }

    private ReadingFields fields() {
        return Objects.requireNonNull(fields);
    }

    private void offerColumns() {
        fields().offer(files.source()
                .sheet()
                .map(sheet -> LogTable.of(sheet).columns())
                .orElse(List.of()));
    }

    private void showLayout() {
        Columns columns = fields().columns();
        LogOptions options = LogOptions.DETECT
                .with(columns)
                .with(draft.selection())
                .with(draft.remembered().components());
        try {
            List<Sheet> sheets = draft.sheets(options);
            fields().show(Background.run(
                    getControl(), Messages.reading, progress -> FailureLogs.layout(sheets, options)));
        } catch (InputException unclear) {
            // Reading the logs meets the same problem, and shows it.
            fields().show(Optional.empty());
        }
    }

    private void preview() {
        ResultView view = Objects.requireNonNull(result);
        changed = true;
        showLayout();
        try {
            Optional<LogDraft.Aim> aim = aim();
            SystemModel model = aim.map(LogDraft.Aim::model).orElseGet(() -> Models.newSystem(""));
            int phase = aim.filter(LogDraft.Aim::isDatedPhase)
                    .map(LogDraft.Aim::phase)
                    .orElse(Estimates.HISTORY);
            LogOptions options = options(model);
            List<Sheet> sheets = draft.sheets(options);
            ModelLogs read = Background.run(
                    getControl(), Messages.reading, progress -> ModelLogs.read(model, phase, sheets, options, null));
            logs = read.logs();
            List<String> lines = Stream.of(read.notes(), draft.warnings(), read.warnings())
                    .flatMap(List::stream)
                    .toList();
            LogTargets targets = new LogTargets(model);
            boolean asPlanned = phase != Estimates.HISTORY && options.calendar().hoursPerDay() == null;
            view.show(
                    NLS.bind(Messages.readCount, logs.size()),
                    rows(logs, log -> asPlanned && targets.module(log.name()).isEmpty()),
                    inWizardWords(lines),
                    draft.onlySheet());
            setErrorMessage(null);
        } catch (InputException bad) {
            view.show("", List.of(), inWizardWords(bad.problems()), draft.onlySheet());
            setErrorMessage(Messages.cannotRead);
        }
        setPageComplete(getErrorMessage() == null);
    }

    /** @param untimed the logs whose hours are those planned for a module that they have yet to be given */
    private static List<List<Object>> rows(List<ModuleLog> logs, Predicate<ModuleLog> untimed) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(
                Messages.logColumn,
                Messages.hoursColumn,
                Messages.failuresColumn,
                Messages.intervalsColumn,
                Messages.startColumn));
        for (ModuleLog module : logs) {
            FailureLog log = module.log();
            if (untimed.test(module)) {
                rows.add(List.of(module.name(), "", Figures.hours(log.failures()), "", Messages.needsModule));
                continue;
            }
            rows.add(List.of(
                    module.name(),
                    Figures.hours(log.end()),
                    Figures.hours(log.failures()),
                    Figures.hours(log.stretches().size()),
                    log.stretches().stream()
                            .limit(SHOWN_STRETCHES)
                            .map(ReadingPage::text)
                            .collect(Collectors.joining(", "))));
        }
        return rows;
    }

    private static String text(Stretch stretch) {
        return stretch.endsInFailure()
                ? NLS.bind(Messages.timedStretch, Figures.number(stretch.to()))
                : NLS.bind(Messages.countedStretch, stretch.failures(), Figures.number(stretch.to()));
    }
}
