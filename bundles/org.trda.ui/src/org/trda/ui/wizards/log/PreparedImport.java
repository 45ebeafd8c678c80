package org.trda.ui.wizards.log;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.estimation.FailureLog;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.HistoryImport;
import org.trda.exchange.log.LogTargets;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.PhaseImport;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.progress.Recording;

/**
 * An import that is checked and ready to apply, with its preview.
 *
 * @param label the name of the undoable step
 * @param rows a header, then a row for each module
 */
record PreparedImport(String label, Change change, List<List<Object>> rows, List<String> warnings) {
    /** What the import does to a model. */
    interface Change {
        void applyTo(SystemModel model) throws InputException;
    }

    static PreparedImport of(HistoryImport histories) {
        List<List<Object>> rows = header(Messages.statusColumn);
        for (HistoryImport.Entry entry : histories.entries()) {
            String status = entry.created() ? Messages.newModule : Messages.oldModule;
            rows.add(row(entry.module(), entry.log(), status, entry.outcome()));
        }
        return new PreparedImport(Messages.editHistory, histories::applyTo, rows, histories.warnings());
    }

    static PreparedImport of(PhaseImport results, SystemModel model) {
        List<List<Object>> rows = header(Messages.plannedColumn);
        LogTargets targets = new LogTargets(model);
        for (ModuleLog log : results.logs()) {
            SoftwareModule module = targets.module(log.name()).orElseThrow();
            String planned = Figures.hours(Recording.plannedHours(module, results.phase()));
            boolean replaces = Recording.isRecorded(module, results.phase());
            rows.add(row(log.name(), log.log(), planned, replaces ? Messages.replaced : Messages.recorded));
        }
        return new PreparedImport(Messages.editPhase, results::applyTo, rows, results.warnings());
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
