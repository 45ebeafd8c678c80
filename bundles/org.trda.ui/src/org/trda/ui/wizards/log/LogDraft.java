package org.trda.ui.wizards.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.trda.core.text.InputException;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.recording.ModelLogs;
import org.trda.exchange.log.recording.SavedReading;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.exchange.log.rows.Selection;
import org.trda.exchange.table.Sheet;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Recording;
import org.trda.ui.wizards.inputs.Background;

/** What the pages of one import share: the sheets, the choice of rows, the mapping, and the model that is likely meant. */
final class LogDraft {
    /**
     * A model, and the phase whose results a dated log gives, or its history.
     *
     * @param settled whether the user has said so; else it is only likely
     */
    record Aim(SystemModel model, int phase, boolean settled) {
        /** The next phase, where that has dates and a plan. */
        static Aim at(SystemModel model) {
            int next = Recording.nextPhase(model).orElse(Estimates.HISTORY);
            boolean runs = ModelLogs.daysOf(model, next).isPresent()
                    && Models.modules(model).stream().anyMatch(module -> Recording.plannedHours(module, next) > 0);
            return new Aim(model, runs ? next : Estimates.HISTORY, false);
        }

        boolean isDatedPhase() {
            return ModelLogs.daysOf(model, phase).isPresent();
        }

        /** Whether the model has all that it takes to read an export. */
        boolean knowsHow() {
            return isDatedPhase() || phase == Estimates.HISTORY && new SavedReading(model).exists();
        }
    }

    private final FilesPage files;
    private final Supplier<Optional<Aim>> aims;
    private final List<String> warnings = new ArrayList<>();
    private List<Sheet> sheets = List.of();
    private Optional<Aim> aim = Optional.empty();
    private LogOptions remembered = LogOptions.DETECT;
    private Selection selection = Selection.BUGS;
    private ComponentMap mapped = ComponentMap.EMPTY;

    LogDraft(FilesPage files, Supplier<Optional<Aim>> aims) {
        this.files = files;
        this.aims = aims;
    }

    /** Starts afresh with the chosen files, from what the likely model remembers. */
    void open() throws InputException {
        sheets = List.of();
        warnings.clear();
        mapped = ComponentMap.EMPTY;
        Optional<Aim> likely = aims.get();
        likely.ifPresent(found -> files.require(new SavedReading(found.model()).options()));
        List<Sheet> chosen = files.sheets();
        aim = Optional.empty();
        remembered = LogOptions.DETECT;
        if (likely.isPresent()) {
            SavedReading saved = new SavedReading(likely.get().model());
            remembered = Background.run(
                    files.getControl(),
                    Messages.reading,
                    progress -> saved.complete(
                            LogOptions.DETECT, chosen, likely.get().phase(), warnings));
            aim = likely.filter(found -> ModelLogs.anyDated(chosen, remembered.columns()));
        }
        selection = remembered.selection();
        sheets = chosen;
    }

    /** Reads the files again, after the user has corrected them. */
    void reload() {
        files.reload();
        sheets = List.of();
    }

    /** With all the columns and rows that these options need. */
    List<Sheet> sheets(LogOptions options) throws InputException {
        if (files.require(options) || sheets.isEmpty()) {
            sheets = files.sheets();
        }
        return sheets;
    }

    /** Where there is just one, messages need not name it. */
    Optional<Sheet> onlySheet() {
        return sheets.size() == 1 ? Optional.of(sheets.getFirst()) : Optional.empty();
    }

    /** Only for a dated log. */
    Optional<Aim> aim() {
        return aim;
    }

    LogOptions remembered() {
        return remembered;
    }

    /** On what is remembered but cannot be applied. */
    List<String> warnings() {
        return warnings;
    }

    Selection selection() {
        return selection;
    }

    void select(Selection other) {
        selection = other;
    }

    void map(List<ComponentMap.Assignment> assignments) {
        mapped = mapped.with(assignments);
    }

    /** The options with the chosen rows, and with the components as this model and then the user have mapped them. */
    LogOptions complete(LogOptions options, SystemModel model, boolean dated) {
        ComponentMap saved = dated ? new SavedReading(model).components() : ComponentMap.EMPTY;
        return options.with(selection).with(ModelLogs.onto(model, saved.with(mapped.assignments())));
    }
}
