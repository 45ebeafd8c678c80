package org.trda.ui.wizards.log;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.trda.core.estimation.FailureLog;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.Warnings;
import org.trda.exchange.log.recording.HistoryImport;
import org.trda.exchange.log.recording.LogTargets;
import org.trda.exchange.log.recording.ModelLogs;
import org.trda.exchange.log.recording.PhaseImport;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.progress.Recording;

/**
 * An import that is checked and ready to apply, with its preview.
 *
 * @param label the name of the undoable step
 * @param model a copy of the one that it was checked against
 * @param rows a header, then a row for each module
 */
record PreparedImport(
        String label,
        SystemModel model,
        ModelLogs logs,
        Change change,
        List<List<Object>> rows,
        List<String> warnings) {
    /** What the import does to a model. */
    interface Change {
        void applyTo(SystemModel model) throws InputException;
    }

    static PreparedImport of(HistoryImport histories, SystemModel model) {
        List<List<Object>> rows = header(Messages.statusColumn);
        for (HistoryImport.Entry entry : histories.entries()) {
            String status = entry.created() ? Messages.newModule : Messages.oldModule;
            rows.add(row(entry.module(), entry.log(), status, entry.outcome()));
        }
        return new PreparedImport(
                Messages.editHistory, model, histories.source(), histories::applyTo, rows, histories.warnings());
    }

    static PreparedImport of(PhaseImport results, SystemModel model) {
        List<List<Object>> rows = header(Messages.plannedColumn);
        LogTargets targets = new LogTargets(model);
        int phase = results.source().phase();
        for (ModuleLog log : results.source().logs()) {
            SoftwareModule module = targets.module(log.name()).orElseThrow();
            String planned = Figures.hours(Recording.plannedHours(module, phase));
            String outcome = Recording.isRecorded(module, phase) ? Messages.replaced : Messages.recorded;
            String added = log.newFaults().isPresent()
                    ? NLS.bind(
                            Messages.newFaults, Figures.number(log.newFaults().getAsDouble()))
                    : "";
            rows.add(row(log.name(), log.log(), planned, ((log.hasResults() ? outcome : "") + " " + added).strip()));
        }
        return new PreparedImport(
                Messages.editPhase, model, results.source(), results::applyTo, rows, results.warnings());
    }

    /** The model as it will be. */
    SystemModel result() throws InputException {
        SystemModel copy = Models.snapshot(model);
        change.applyTo(copy);
        return copy;
    }

    /** The account of the rows, then all that was assumed. */
    List<String> remarks() {
        List<String> all = new ArrayList<>(logs.notes());
        all.addAll(Warnings.folded(
                Stream.concat(logs.warnings().stream(), warnings.stream()).toList()));
        return all;
    }

    private static List<List<Object>> header(String detail) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(
                Messages.moduleColumn, Messages.hoursColumn, Messages.failuresColumn, detail, Messages.outcomeColumn));
        return rows;
    }

    private static List<Object> row(String module, FailureLog log, String detail, String outcome) {
        return List.of(module, Figures.hours(log.end()), Figures.hours(log.failures()), detail, outcome);
    }
}
