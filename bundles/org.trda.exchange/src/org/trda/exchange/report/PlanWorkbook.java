package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.estimation.Forecast;
import org.trda.core.solver.Proof;
import org.trda.core.text.Figures;
import org.trda.exchange.modules.ModuleExport;
import org.trda.exchange.table.Xlsx;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanDates;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;

/** A report as a workbook. Its last sheet is the module table, so it can be imported again. */
final class PlanWorkbook {
    /** Beyond these rows, the sheet to fill in has only the next phase. */
    private static final int MOST_RESULT_ROWS = 20_000;

    private PlanWorkbook() {}

    static byte[] of(Report report) {
        PlanView plan = report.plan();
        boolean open = plan.closedPhases() < plan.phases().size();
        List<Xlsx.Tab> tabs = new ArrayList<>(
                List.of(summary(report), PlanSheet.of(report), SheetRows.tab("Phases", PlanTables.phases(plan))));
        if (open) {
            tabs.add(SheetRows.tab("Faults", PlanTables.faults(plan)));
        }
        PlanTables.schedule(plan).ifPresent(table -> tabs.add(SheetRows.tab("Schedule", table)));
        PlanTables.testers(plan).ifPresent(table -> tabs.add(testers(table)));
        if (plan.closedPhases() > 0) {
            tabs.add(SheetRows.tab("Progress", ProgressTables.modules(report)));
        }
        ReportTable changes = ProgressTables.changes(report);
        if (!changes.rows().isEmpty()) {
            tabs.add(SheetRows.tab("Changes", changes));
        }
        if (open) {
            tabs.add(results(plan));
        }
        tabs.add(ModuleExport.of(report.model()).tab());
        return Xlsx.write(tabs);
    }

    private static Xlsx.Tab summary(Report report) {
        PlanView plan = report.plan();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("Summary", plan.summary()));
        Summary.cautions(report).forEach(caution -> rows.add(List.of("Caution", caution)));
        rows.add(List.of(
                "Faults to find, " + plan.basis().sense(),
                Figure.amount(plan.faults().found())));
        rows.add(List.of(
                "Faults left, " + plan.basis().sense(),
                Figure.amount(plan.faults().left())));
        if (plan.showsReliability()) {
            addReliability(plan, rows);
        }
        if (plan.hasCosts()) {
            rows.add(List.of("Cost", Figure.cost(plan.cost())));
        }
        rows.add(List.of("Hours used", Figure.hours(plan.hours())));
        rows.add(List.of("Hours left", Figure.hours(plan.hoursLeft())));
        plan.dates()
                .flatMap(PlanDates::likelyDay)
                .ifPresent(day -> rows.add(List.of("Target likely reached by", Figure.date(day))));
        Summary.details(report).forEach(detail -> rows.add(List.of("Note", detail)));
        rows.add(List.of(
                "To try other hours",
                "Type them on the sheet Plan. Its sums of hours follow; faults, reliabilities and costs do not."));
        if (plan.closedPhases() < plan.phases().size()) {
            rows.add(List.of(
                    "To record a phase",
                    "Fill in its rows on the sheet Results. Then import this workbook on the Progress page, or run:"
                            + " trda record MODEL WORKBOOK --phase " + (plan.closedPhases() + 1)));
        }
        Assumptions.general(report).forEach((subject, sentence) -> rows.add(List.of("Assumed: " + subject, sentence)));
        return SheetRows.tab("Summary", new ReportTable(List.of("Test plan", report.title()), rows, List.of()));
    }

    private static void addReliability(PlanView plan, List<List<Object>> rows) {
        Forecast forecast = plan.forecast();
        rows.add(List.of("Reliability to expect", Figure.reliability(forecast.medianLogReliability())));
        rows.add(List.of("90% interval, from", Figure.reliability(forecast.lowLogReliability())));
        rows.add(List.of("90% interval, to", Figure.reliability(forecast.highLogReliability())));
        plan.target().ifPresent(target -> rows.add(List.of("Target", Figure.reliability(Math.log(target)))));
        forecast.chanceOfTarget()
                .ifPresent(chance -> rows.add(List.of(
                        "Chance of the target", new Figure(Figure.Kind.SHARE, chance, Forecast.chanceText(chance)))));
        rows.add(List.of("Reliability by the estimates", Figure.reliability(plan.logReliability())));
        plan.proof()
                .filter(proof -> !plan.countsFaults())
                .map(Proof::logReliabilityBound)
                .ifPresent(bound -> rows.add(List.of(
                        "Proven bound on reliability",
                        new Figure(Figure.Kind.RELIABILITY, bound, Figures.reliabilityBound(bound)))));
        rows.add(List.of("Mission time in hours", Figure.hours(plan.problem().missionTime())));
    }

    private static Xlsx.Tab testers(ReportTable table) {
        List<List<Object>> rows = SheetRows.rows(table);
        List<Object> totals = rows.getLast();
        for (int column = 1; column < totals.size(); column++) {
            String sum = "SUM(" + Xlsx.address(1, column) + ":" + Xlsx.address(rows.size() - 2, column) + ")";
            totals.set(column, new Xlsx.Formula(sum, (Xlsx.Styled) totals.get(column)));
        }
        return new Xlsx.Tab("Testers", rows, 1);
    }

    /** The sheet to fill in. The log reader knows it by these headings. */
    private static Xlsx.Tab results(PlanView plan) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("Phase", "Module", "Planned hours", "Hours spent", "Failures", "New faults"));
        int closed = plan.closedPhases();
        boolean allFit = (long) (plan.phases().size() - closed) * plan.modules().size() <= MOST_RESULT_ROWS;
        for (int phase = closed; phase < (allFit ? plan.phases().size() : closed + 1); phase++) {
            for (ModuleRow module : plan.modules()) {
                rows.add(List.of(
                        phase + 1,
                        module.name(),
                        module.hours().get(phase),
                        Xlsx.TO_FILL_IN,
                        Xlsx.TO_FILL_IN,
                        Xlsx.TO_FILL_IN));
            }
        }
        return new Xlsx.Tab("Results", rows, 0);
    }
}
