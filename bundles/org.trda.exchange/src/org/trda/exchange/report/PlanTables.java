package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trda.core.problem.Outcome;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanColumn;
import org.trda.model.planning.PlanColumns;
import org.trda.model.planning.PlanTotal;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.planning.PlanView.PhaseRow;
import org.trda.model.planning.PlanView.Split;

/** The tables of a plan. */
public final class PlanTables {
    private PlanTables() {}

    /** The faults found in each open phase and left at the end: by the plan, an even split and a split by size. */
    public static ReportTable faults(PlanView plan) {
        List<Split> plans = new ArrayList<>(plan.splits());
        plans.addFirst(new Split("This plan", new Outcome(plan.logReliability(), plan.cost(), 0), plan.faults()));
        ReportTable.Builder<Split> table = new ReportTable.Builder<>(plans)
                .column("Faults, " + plan.basis().sense(), Split::label);
        int phases = plan.phases().size();
        if (phases - plan.closedPhases() > 1) {
            IntStream.range(plan.closedPhases(), phases)
                    .forEach(phase -> table.column(
                            plan.phases().get(phase).name(),
                            split -> Figure.amount(split.faults().byPhase().get(phase))));
        }
        table.column("Found", split -> Figure.amount(split.faults().found()))
                .column("Share found", split -> Figure.share(split.faults().shareFound()))
                .column("Left", split -> Figure.amount(split.faults().left()));
        if (plan.weighsFaults()) {
            table.column("Weighted left", split -> Figure.amount(split.faults().weightedLeft()));
        }
        if (plan.showsReliability()) {
            table.column(
                    "Reliability", split -> Figure.reliability(split.outcome().logReliability()));
        }
        if (plan.hasCosts()) {
            table.column("Cost", split -> Figure.cost(split.outcome().cost()));
        }
        return table.build();
    }

    /** The days and the testers of each phase. Empty unless the phases have dates. */
    public static Optional<ReportTable> schedule(PlanView plan) {
        return plan.dates()
                .map(dates -> new ReportTable.Builder<>(indices(plan.phases()))
                        .column("Phase", phase -> label(plan.phases().get(phase)))
                        .column(
                                "First day",
                                phase -> Figure.date(dates.days().get(phase).first()))
                        .column(
                                "Last day",
                                phase -> Figure.date(dates.days().get(phase).last()))
                        .column(
                                "Working days",
                                phase -> Figure.hours(dates.days().get(phase).working()))
                        .column(
                                "Work ends",
                                phase -> dates.span(phase)
                                        .map(span -> Figure.date(span.last()))
                                        .orElse(Figure.NONE))
                        .column(
                                "Person-hours",
                                phase -> Figure.hours(plan.phases().get(phase).personHours()))
                        .column("Testers", phase -> Figure.amount(plan.testers(phase)))
                        .build());
    }

    /** The testers that each module takes in each phase. Empty unless the phases have dates. */
    public static Optional<ReportTable> testers(PlanView plan) {
        return plan.dates().map(dates -> {
            ReportTable.Builder<Integer> table = new ReportTable.Builder<>(indices(plan.modules()))
                    .column("Testers", module -> plan.modules().get(module).name(), PlanTotal.SYSTEM.label());
            for (int phase : indices(plan.phases())) {
                table.column(
                        label(plan.phases().get(phase)),
                        module -> Figure.amount(plan.testers(module, phase)),
                        Figure.amount(plan.testers(phase)));
            }
            return table.build();
        });
    }

    static ReportTable phases(PlanView plan) {
        List<PhaseRow> rows = plan.phases();
        ReportTable.Builder<Integer> table = new ReportTable.Builder<>(indices(rows))
                .column("Phase", phase -> label(rows.get(phase)))
                .column("Hours used", phase -> Figure.hours(rows.get(phase).hours()));
        List<PlanColumn> columns = PlanColumns.of(plan);
        for (PlanTotal total : PlanColumns.totals(plan)) {
            if (total != PlanTotal.SYSTEM) {
                table.column(total.label(), phase -> columns.get(phase).total(total));
            }
        }
        return table.build();
    }

    static ReportTable.Builder<ModuleRow> hours(PlanView plan) {
        ReportTable.Builder<ModuleRow> table = new ReportTable.Builder<>(plan.modules())
                .column("Module", ModuleRow::name, PlanTotal.SYSTEM.label())
                .optional("Subsystem", ModuleRow::group);
        for (PlanColumn column : PlanColumns.of(plan)) {
            table.column(
                    column.title(),
                    module -> column.isText() ? column.marked(module).text() : column.marked(module),
                    column.total(PlanTotal.SYSTEM));
        }
        return table;
    }

    private static List<Integer> indices(List<?> items) {
        return IntStream.range(0, items.size()).boxed().toList();
    }

    private static String label(PhaseRow phase) {
        return phase.name() + (phase.closed() ? " (closed)" : "");
    }
}
