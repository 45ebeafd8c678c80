package org.trda.exchange.report;

import org.trda.core.structure.TimeRule;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.planning.PlanView.PhaseRow;

/** The tables of a plan. */
final class PlanTables {
    private PlanTables() {}

    static ReportTable phases(PlanView plan) {
        ReportTable.Builder<PhaseRow> table = new ReportTable.Builder<>(plan.phases())
                .column("Phase", PlanTables::label)
                .column("Hours available", phase -> Amount.hours(phase.available()))
                .column("Hours used", phase -> Amount.hours(phase.hours()))
                .column("Reliability at its end", phase -> Amount.reliability(phase.logReliability()));
        if (plan.hasCosts()) {
            table.column("Cost at its end", phase -> Amount.cost(phase.cost()));
        }
        return table.build();
    }

    static ReportTable.Builder<ModuleRow> hours(PlanView plan) {
        ReportTable.Builder<ModuleRow> table = new ReportTable.Builder<>(plan.modules())
                .column("Module", ModuleRow::name, "System")
                .optional("Subsystem", ModuleRow::group);
        for (int index = 0; index < plan.phases().size(); index++) {
            int number = index;
            PhaseRow phase = plan.phases().get(index);
            table.column(label(phase), module -> Amount.hours(module.hours().get(number)), Amount.hours(phase.hours()));
        }
        if (plan.phases().size() > 1) {
            table.column("All hours", module -> Amount.hours(module.totalHours()), Amount.hours(plan.hours()));
        }
        table.column(
                "Reliability",
                module -> Amount.reliability(module.logReliability()),
                Amount.reliability(plan.logReliability()));
        if (plan.hasCosts()) {
            table.column("Cost", module -> Amount.cost(module.cost()), Amount.cost(plan.cost()));
        }
        return table.column(
                "Criticality", module -> Amount.share(module.effect().criticality()));
    }

    /** Whether a column of hours adds up to more than the system's. */
    static boolean sharesHours(PlanView plan) {
        return plan.problem().timeRule() == TimeRule.MAX
                && plan.modules().stream().mapToDouble(ModuleRow::totalHours).sum() > plan.hours() + 0.005;
    }

    private static String label(PhaseRow phase) {
        return phase.name() + (phase.closed() ? " (closed)" : "");
    }
}
