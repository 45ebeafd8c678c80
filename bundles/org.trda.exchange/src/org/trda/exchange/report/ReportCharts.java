package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trda.core.estimation.FailureLog;
import org.trda.core.solver.Progress;
import org.trda.core.solver.TradeOff;
import org.trda.exchange.chart.BudgetChart;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.FailureChart;
import org.trda.exchange.chart.FaultsChart;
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
    private static final int MOST_CURVES = 6;

    private ReportCharts() {}

    static List<ChartData> ofPlan(Report report, Progress progress) {
        PlanView plan = report.plan();
        List<ChartData> charts = new ArrayList<>(List.of(HoursChart.of(plan)));
        FaultsChart.of(plan).ifPresent(charts::add);
        if (plan.showsReliability()) {
            charts.add(PhaseChart.of(plan));
        }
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

    /** The curves and forecasts of the modules that have failed most, in their history and the closed phases. */
    static List<ChartData> ofFailures(Report report, Progress progress) {
        record Failed(SoftwareModule module, FailureLog log) {}
        return Models.modules(report.model()).stream()
                .map(module -> new Failed(module, Estimates.log(module)))
                .filter(one -> one.module().getA() > 0 && one.log().end() > 0)
                .sorted(Comparator.comparingLong(one -> -one.log().failures()))
                .limit(MOST_CURVES)
                .map(one -> {
                    progress.checkCancelled();
                    return FailureChart.of(one.module(), report.plan().closedPhases() + 1);
                })
                .toList();
    }
}
