package org.trda.exchange.report;

import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanColumn;
import org.trda.model.planning.PlanColumns;
import org.trda.model.planning.PlanTotal;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.planning.PlanView.PhaseRow;

/** The tables of a plan. */
final class PlanTables {
    private PlanTables() {}

    static ReportTable phases(PlanView plan) {
        ReportTable.Builder<PhaseRow> table = new ReportTable.Builder<>(plan.phases())
                .column("Phase", PlanTables::label)
                .column("Hours available", phase -> Figure.hours(phase.available()))
                .column("Hours used", phase -> Figure.hours(phase.hours()))
                .column("Reliability at its end", phase -> Figure.reliability(phase.logReliability()));
        if (plan.hasCosts()) {
            table.column("Cost at its end", phase -> Figure.cost(phase.cost()));
        }
        return table.build();
    }

    static ReportTable.Builder<ModuleRow> hours(PlanView plan) {
        ReportTable.Builder<ModuleRow> table = new ReportTable.Builder<>(plan.modules())
                .column("Module", ModuleRow::name, PlanTotal.SYSTEM.label())
                .optional("Subsystem", ModuleRow::group);
        for (PlanColumn column : PlanColumns.of(plan)) {
            table.column(column.title(), column.cell()::apply, column.total(PlanTotal.SYSTEM));
        }
        return table;
    }

    private static String label(PhaseRow phase) {
        return phase.name() + (phase.closed() ? " (closed)" : "");
    }
}
