package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.solver.Progress;
import org.trda.core.solver.TradeOff;
import org.trda.exchange.chart.BudgetChart;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.FrontChart;
import org.trda.exchange.chart.HoursChart;
import org.trda.exchange.chart.Outlook;
import org.trda.exchange.chart.PhaseChart;
import org.trda.model.planning.PlanView;

/** The charts of the editor that have something to show for a plan. */
final class ReportCharts {
    private ReportCharts() {}

    static List<ChartData> ofPlan(PlanView plan, Progress progress) {
        List<ChartData> charts = new ArrayList<>(List.of(HoursChart.of(plan), PhaseChart.of(plan)));
        if (plan.closedPhases() == plan.phases().size()) {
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

    static List<ChartData> ofProgress(Report report) {
        return List.of();
    }
}
