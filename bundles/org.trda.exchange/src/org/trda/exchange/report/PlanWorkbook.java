package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.text.Figures;
import org.trda.exchange.modules.ModuleExport;
import org.trda.exchange.table.Xlsx;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanView;

/** A report as a workbook. Its last sheet is the module table, so it can be imported again. */
final class PlanWorkbook {
    private PlanWorkbook() {}

    static byte[] of(Report report) {
        PlanView plan = report.plan();
        ReportTable hours = PlanTables.hours(plan)
                .column(
                        "Chance of failure",
                        module -> Figure.number(-Math.expm1(module.logReliability())),
                        Figure.number(-Math.expm1(plan.logReliability())))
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
        rows.add(List.of("Reliability", Figure.reliability(plan.logReliability())));
        plan.target().ifPresent(target -> rows.add(List.of("Target", Figure.reliability(Math.log(target)))));
        plan.proof()
                .ifPresent(proof -> rows.add(List.of(
                        "Proven bound on reliability",
                        new Figure(
                                Figure.Kind.RELIABILITY,
                                proof.logReliabilityBound(),
                                Figures.reliabilityBound(proof.logReliabilityBound())))));
        rows.add(List.of(
                "Reliability of an even split",
                Figure.reliability(plan.evenSplit().logReliability())));
        rows.add(
                List.of("90% interval, from", Figure.reliability(plan.forecast().lowLogReliability())));
        rows.add(List.of("90% interval, to", Figure.reliability(plan.forecast().highLogReliability())));
        plan.forecast()
                .chanceOfTarget()
                .ifPresent(chance -> rows.add(List.of("Chance of the target", Figure.share(chance))));
        if (plan.hasCosts()) {
            rows.add(List.of("Cost", Figure.cost(plan.cost())));
        }
        rows.add(List.of("Hours used", Figure.hours(plan.hours())));
        rows.add(List.of("Hours left", Figure.hours(plan.hoursLeft())));
        rows.add(List.of("Mission time in hours", Figure.hours(plan.problem().missionTime())));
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
                .map(cell -> cell instanceof Figure figure ? styled(figure) : cell)
                .toList();
    }

    /** The number in full, under a format that shows about the same as its text, and never a reliability below 1 as 1. */
    private static Object styled(Figure figure) {
        if (!(figure.value() instanceof Double value)) {
            return figure.text();
        }
        String text = figure.text();
        return new Xlsx.Styled(
                value,
                switch (figure.kind()) {
                    case HOURS -> value == Math.rint(value) ? "#,##0" : "#,##0.00";
                    case COST -> value == 0 || value >= 0.005 ? "#,##0.00" : "0.00E+00";
                    case SHARE -> "0.0%";
                    case RELIABILITY ->
                        text.startsWith("1 -")
                                ? "\"just under 1\""
                                : text.contains("e") ? "0.0E+00" : text.replaceAll("\\d", "0");
                    case NUMBER, NONE -> value > 0 && value < 0.001 ? "0.0E+00" : "General";
                });
    }
}
