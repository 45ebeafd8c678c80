package org.trda.exchange.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.planning.Figure;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;
import org.trda.model.progress.NewCode;
import org.trda.model.progress.PlanChanges;
import org.trda.model.progress.PlanChanges.Change;
import org.trda.model.progress.Recording;

/** What the closed phases spent and found, and what followed from it. */
final class ProgressTables {
    private ProgressTables() {}

    static ReportTable modules(Report report) {
        int closed = report.plan().closedPhases();
        Estimation estimation = Estimation.of(report.model());
        List<SoftwareModule> modules = Models.modules(report.model());
        int phases = report.model().getPhases().size();
        ReportTable.Builder<SoftwareModule> table = new ReportTable.Builder<SoftwareModule>(modules)
                .column("Module", SoftwareModule::getName)
                .column("Hours planned", module -> sum(closed, phase -> Recording.plannedHours(module, phase)))
                .column("Hours spent", module -> sum(closed, phase -> Estimates.hoursInPhase(module, phase)))
                .column("Failures found", module -> sum(closed, phase -> Estimates.failuresInPhase(module, phase)))
                .column("Expected faults at first", module -> Figure.number(module.getA()));
        if (modules.stream().anyMatch(module -> !module.getNewFaults().isEmpty())) {
            table.column("New faults", module -> sum(phases, phase -> NewCode.faults(module, phase)));
        }
        return table.column("Expected faults now", module -> Figure.amount(estimation.faultsInAll(module)))
                .build();
    }

    static ReportTable changes(Report report) {
        return new ReportTable.Builder<Change>(PlanChanges.of(report.model()))
                .column("Module", Change::module)
                .column("Hours before", change -> Figure.hours(change.hoursBefore()))
                .column("Hours now", change -> Figure.hours(change.hoursNow()))
                .column("Why", Change::reason)
                .build();
    }

    private static Figure sum(int lastPhase, IntToDoubleFunction inPhase) {
        return Figure.hours(
                IntStream.rangeClosed(1, lastPhase).mapToDouble(inPhase).sum());
    }
}
