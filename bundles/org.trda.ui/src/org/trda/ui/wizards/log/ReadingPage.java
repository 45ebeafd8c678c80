package org.trda.ui.wizards.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogLayout;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.LogTable;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.table.Sheet;
import org.trda.model.progress.Estimates;
import org.trda.ui.wizards.inputs.Background;
import org.trda.ui.wizards.inputs.FieldsPage;
import org.trda.ui.wizards.inputs.ResultView;
import org.trda.ui.wizards.inputs.TableSource;

/** Lets the user correct how the logs are read, and previews the result. */
final class ReadingPage extends FieldsPage {
    private static final int SHOWN_STRETCHES = 2;

    private final FilesPage files;
    private List<Sheet> sheets = List.of();
    private List<ModuleLog> logs = List.of();
    private @Nullable ReadingFields fields;
    private @Nullable ResultView result;

    ReadingPage(FilesPage files) {
        super("reading", Messages.readingTitle, Messages.readingDescription, 1);
        this.files = files;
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
            load();
        }
    }

    /** Reads the files again, after the user has corrected them. */
    void reload() {
        files.source().reload();
        load();
    }

    /** The logs as a history, or the rows of one phase. */
    FailureLogs read(int phase) throws InputException {
        if (sheets.isEmpty()) {
            sheets = files.sheets();
        }
        LogOptions options = fields().options();
        return Background.run(
                getControl(),
                Messages.reading,
                progress -> FailureLogs.read(sheets, phase == Estimates.HISTORY ? options : options.forPhase(phase)));
    }

    /** The logs of the preview. */
    List<ModuleLog> logs() {
        return logs;
    }

    /** Messages of the log reader, without the names of command-line options. */
    static List<String> inWizardWords(List<String> lines) {
        return lines.stream()
                .map(TableSource::inWizardWords)
                .map(line -> line.replace("say so (--", Messages.chooseAbove + " (--")
                        .replaceAll(" \\(--[^)]*\\)", ""))
                .toList();
    }

    private ReadingFields fields() {
        return Objects.requireNonNull(fields);
    }

    private void load() {
        sheets = List.of();
        fields().offer(files.source()
                .sheet()
                .map(sheet -> LogTable.of(sheet).columns())
                .orElse(List.of()));
        preview();
    }

    private void preview() {
        ResultView view = Objects.requireNonNull(result);
        fields().show(files.source().sheet().flatMap(this::layout));
        try {
            FailureLogs read = read(Estimates.HISTORY);
            logs = read.logs();
            List<String> warnings = new ArrayList<>(read.warnings());
            warnings.addAll(read.unitWarnings(fields().options()));
            view.show(
                    NLS.bind(Messages.readCount, read.logs().size()),
                    rows(read.logs()),
                    inWizardWords(warnings),
                    onlySheet());
            setErrorMessage(null);
        } catch (InputException bad) {
            view.show("", List.of(), inWizardWords(bad.problems()), onlySheet());
            setErrorMessage(Messages.cannotRead);
        }
        setPageComplete(getErrorMessage() == null);
    }

    /** Where there is just one, messages need not name it. */
    Optional<Sheet> onlySheet() {
        return sheets.size() == 1 ? Optional.of(sheets.getFirst()) : Optional.empty();
    }

    private Optional<LogLayout> layout(Sheet sheet) {
        try {
            return Optional.of(FailureLogs.layout(LogTable.of(sheet), fields().columns()));
        } catch (InputException unclear) {
            // Reading the logs meets the same problem, and shows it.
            return Optional.empty();
        }
    }

    private static List<List<Object>> rows(List<ModuleLog> logs) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(
                Messages.logColumn,
                Messages.hoursColumn,
                Messages.failuresColumn,
                Messages.intervalsColumn,
                Messages.startColumn));
        for (ModuleLog module : logs) {
            FailureLog log = module.log();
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
