package org.trda.exchange.chart;

import java.util.List;
import java.util.Optional;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Outlook.Budget;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanView;

/** Reliability, or the faults left, against budget. Its first series has one point for each budget, in order. */
public final class BudgetChart {

    private BudgetChart() {}

    public static String title(PlanView plan) {
        return plan.measure() + " against budget";
    }

    /** Takes {@link Outlook#budgets}. */
    public static ChartData of(PlanView plan, List<Budget> budgets) {
        return of(plan, budgets, Optional.empty());
    }

    /** The same, with another plan singled out too. */
    public static ChartData of(PlanView plan, List<Budget> budgets, Optional<PlanView> preview) {
        double least = Math.min(plan.hours(), preview.orElse(plan).hours());
        double most = Math.max(plan.hours(), preview.orElse(plan).hours());
        for (Budget budget : budgets) {
            least = Math.min(least, budget.hours());
            most = Math.max(most, budget.hours());
        }
        OutcomePlot plot = OutcomePlot.ofGoal(
                plan,
                Axis.linear("Budget of test hours (h)", least, most).wholeOnly(),
                budgets.stream().map(Budget::best).toList(),
                preview);
        List<Point> points = budgets.stream()
                .map(budget -> plot.point(
                        budget.hours(),
                        budget.best(),
                        Figures.count(budget.hours(), "hour") + change(plan, budget) + "\n",
                        ""))
                .toList();
        boolean capped = plan.problem().goal().hasCostCap();
        plot.add(
                capped ? "Best within the cost cap" : "Best for the budget",
                Style.LINE_WITH_DOTS,
                Palette.BLUE,
                points);
        plot.addTarget();
        plot.addMarker("This plan", Palette.ORANGE, plan.hours(), plan);
        preview.ifPresent(other -> plot.addMarker("Preview", Palette.INK, other.hours(), other));
        return plot.chart(title(plan), caption(plan, budgets));
    }

    private static String change(PlanView plan, Budget budget) {
        long extra = budget.hours() - plan.budget();
        if (extra == 0 || plan.budget() == 0) {
            return "";
        }
        return " (" + Figures.percent(Math.abs((double) extra / plan.budget())) + (extra > 0 ? " more)" : " fewer)");
    }

    private static String caption(PlanView plan, List<Budget> budgets) {
        return budgets.stream()
                .filter(budget -> budget.hours() > plan.budget())
                .findFirst()
                .map(next -> Figures.count(next.hours(), "hour") + change(plan, next)
                        + (plan.countsFaults()
                                ? " would leave "
                                        + Figure.amount(next.best().risk()).text()
                                : " would reach "
                                        + Figures.reliability(next.best().logReliability()))
                        + ".")
                .orElse("What more or fewer hours would reach.");
    }
}
