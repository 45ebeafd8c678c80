package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.text.Figures;
import org.trda.exchange.modules.ModuleExport;
import org.trda.exchange.table.Xlsx;
import org.trda.model.planning.PlanView;

/** A report as a workbook. Its last sheet is the module table, so it can be imported again. */
final class PlanWorkbook {
    private PlanWorkbook() {}

    static byte[] of(Report report) {
        PlanView plan = report.plan();
        ReportTable hours = PlanTables.hours(plan)
                .column(
                        "Chance of failure",
                        module -> Amount.scientific(-Math.expm1(module.logReliability())),
                        Amount.scientific(-Math.expm1(plan.logReliability())))
                .column(
                        "Importance",
                        module -> Amount.scientific(module.effect().importance()))
                .column(
                        "Gain of one more hour",
                        module -> Amount.scientific(module.effect().hourGain()))
                .build();
        List<Xlsx.Tab> tabs =
                new ArrayList<>(List.of(summary(report), tab("Plan", hours), tab("Phases", PlanTables.phases(plan))));
        if (plan.closedPhases() > 0) {
            tabs.add(tab("Progress", ProgressTables.modules(report)));
        }
        ReportTable changes = ProgressTables.changes(report);
        if (!changes.rows().isEmpty()) {
            tabs.add(tab("Changes", changes));
        }
        tabs.add(ModuleExport.of(report.model()).tab());
        return Xlsx.write(tabs);
    }

    private static Xlsx.Tab summary(Report report) {
        PlanView plan = report.plan();
        List<List<Object>> rows = new ArrayList<>();
        Summary.cautions(report).forEach(caution -> rows.add(List.of("Caution", caution)));
        rows.add(List.of("Summary", plan.summary()));
        rows.add(List.of("Reliability", Amount.reliability(plan.logReliability())));
        plan.target().ifPresent(target -> rows.add(List.of("Target", Amount.reliability(Math.log(target)))));
        plan.proof()
                .ifPresent(proof -> rows.add(List.of(
                        "Proven bound on reliability",
                        Amount.reliability(
                                Figures.reliabilityBound(proof.logReliabilityBound()), proof.logReliabilityBound()))));
        rows.add(List.of(
                "Reliability of an even split",
                Amount.reliability(plan.evenSplit().logReliability())));
        rows.add(
                List.of("90% interval, from", Amount.reliability(plan.forecast().lowLogReliability())));
        rows.add(List.of("90% interval, to", Amount.reliability(plan.forecast().highLogReliability())));
        plan.forecast()
                .chanceOfTarget()
                .ifPresent(chance -> rows.add(List.of("Chance of the target", Amount.share(chance))));
        if (plan.hasCosts()) {
            rows.add(List.of("Cost", Amount.cost(plan.cost())));
        }
        rows.add(List.of("Hours used", Amount.hours(plan.hours())));
        rows.add(List.of("Hours left", Amount.hours(plan.hoursLeft())));
        rows.add(List.of("Mission time in hours", Amount.hours(plan.problem().missionTime())));
        Summary.details(report).forEach(detail -> rows.add(List.of("Note", detail)));
        Assumptions.general(report).forEach((subject, sentence) -> rows.add(List.of("Assumed: " + subject, sentence)));
        return tab("Summary", new ReportTable(List.of("Test plan", report.title()), rows, List.of()));
    }

    private static Xlsx.Tab tab(String name, ReportTable table) {
        List<List<?>> rows = new ArrayList<>(List.of(table.header()));
        table.rows().forEach(row -> rows.add(cells(row)));
        if (!table.footer().isEmpty()) {
            rows.add(cells(table.footer()));
        }
        return new Xlsx.Tab(name, rows, !table.footer().isEmpty());
    }

    private static List<Object> cells(List<Object> row) {
        return row.stream()
                .map(cell -> cell instanceof Amount amount ? amount.cell() : cell)
                .toList();
    }
}
