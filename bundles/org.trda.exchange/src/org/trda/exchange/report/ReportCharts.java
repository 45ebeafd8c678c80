package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trda.core.solver.Progress;
import org.trda.core.solver.TradeOff;
import org.trda.exchange.chart.ActualHoursChart;
import org.trda.exchange.chart.BudgetChart;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.FailureChart;
import org.trda.exchange.chart.FrontChart;
import org.trda.exchange.chart.HoursChart;
import org.trda.exchange.chart.Outlook;
import org.trda.exchange.chart.PhaseChart;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanView;
import org.trda.model.progress.Estimates;

/** The charts of the editor that have something to show for a plan. */
final class ReportCharts {
    private static final int MOST_CURVES = 5;

    private ReportCharts() {}

    static List<ChartData> ofPlan(Report report, Progress progress) {
        PlanView plan = report.plan();
        List<ChartData> charts = new ArrayList<>(List.of(HoursChart.of(plan), PhaseChart.of(plan)));
        if (!report.withAlternatives() || plan.closedPhases() == plan.phases().size()) {
            return charts;
        }
        List<TradeOff> front = Outlook.front(plan, progress.part(0, 0.7));
        if (front.size() > 1) {
            charts.add(FrontChart.of(plan, front));
        }
        List<Outlook.Budget> budgets = Outlook.budgets(plan, progress.part(0.7, 1));
        if (budgets.size() > 1) {
            charts.add(BudgetChart.of(plan, budgets));
        }
        return charts;
    }

    /** Planned against actual hours, then the curves of the modules that have failed most. */
    static List<ChartData> ofProgress(Report report) {
        int closed = report.plan().closedPhases();
        List<ChartData> charts = new ArrayList<>(List.of(ActualHoursChart.of(report.model(), closed)));
        Models.modules(report.model()).stream()
                .filter(module -> module.getA() > 0 && !module.getObservations().isEmpty())
                .sorted(Comparator.comparingLong(module -> -failures(module, closed)))
                .limit(MOST_CURVES)
                .forEach(module -> charts.add(FailureChart.of(module, closed + 1)));
        return charts;
    }

    private static long failures(SoftwareModule module, int closed) {
        return IntStream.rangeClosed(1, closed)
                .mapToLong(phase -> Estimates.failuresInPhase(module, phase))
                .sum();
    }
}
