package org.trda.exchange.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.trda.core.problem.Outcome;
import org.trda.core.solver.TradeOff;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanView;

/** The front of reliability, or of the faults left, against cost. Its first series has one point for each of the front's plans, in order. */
public final class FrontChart {

    private FrontChart() {}

    public static String title(PlanView plan) {
        return plan.measure() + " against cost";
    }

    /** Takes {@link Outlook#front}. */
    public static ChartData of(PlanView plan, List<TradeOff> front) {
        return of(plan, front, Optional.empty());
    }

    /** The same, with another plan singled out too. */
    public static ChartData of(PlanView plan, List<TradeOff> front, Optional<PlanView> preview) {
        List<Outcome> outcomes = front.stream().map(TradeOff::outcome).toList();
        DoubleSummaryStatistics costs = DoubleStream.concat(
                        outcomes.stream().mapToDouble(Outcome::cost),
                        DoubleStream.of(plan.cost(), preview.orElse(plan).cost()))
                .summaryStatistics();
        OutcomePlot plot = OutcomePlot.ofGoal(
                plan,
                Axis.linear("Cost (in the modules' cost unit)", costs.getMin(), costs.getMax()),
                outcomes,
                preview);
        List<Point> points = front.stream()
                .map(one -> plot.point(
                        one.outcome().cost(),
                        one.outcome(),
                        "",
                        one.gap().isPresent()
                                ? "\nProven within "
                                        + Figure.gap(one.gap().getAsDouble()).text() + " of the best for its cost"
                                : ""))
                .toList();
        plot.add("Best plan for its cost", Style.DOTS, Palette.BLUE, points);
        plot.addTarget();
        plot.addMarker("This plan", Palette.ORANGE, plan.cost(), plan);
        preview.ifPresent(other -> plot.addMarker("Preview", Palette.INK, other.cost(), other));
        return plot.chart(title(plan), "Each dot is the best plan found for its cost." + widestGap(plan, front));
    }

    private static String widestGap(PlanView plan, List<TradeOff> front) {
        OptionalDouble widest =
                front.stream().flatMapToDouble(one -> one.gap().stream()).max();
        return widest.isEmpty()
                ? ""
                : " No plan for that cost cuts the " + (plan.countsFaults() ? "faults left" : "failure rate")
                        + " by more than " + Figure.gap(widest.getAsDouble()).text() + ".";
    }
}
