package org.trda.exchange.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.trda.core.problem.Outcome;
import org.trda.core.solver.TradeOff;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.planning.PlanView;

/** The reliability-cost front. Its first series has one point for each of the front's plans, in order. */
public final class FrontChart {
    public static final String TITLE = "Reliability against cost";

    private FrontChart() {}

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
        ReliabilityPlot plot = new ReliabilityPlot(
                plan,
                Axis.linear("Cost (in the modules' cost unit)", costs.getMin(), costs.getMax()),
                DoubleStream.concat(
                        outcomes.stream().mapToDouble(Outcome::logReliability),
                        preview.stream().mapToDouble(PlanView::logReliability)));
        List<Point> points = outcomes.stream()
                .map(one ->
                        plot.point(one.cost(), one.logReliability(), plot.describe(one.logReliability(), one.cost())))
                .toList();
        plot.add("Best plan for its cost", Style.DOTS, Palette.BLUE, points);
        plot.addTarget();
        plot.addMarker("This plan", Palette.ORANGE, plan.cost(), plan);
        preview.ifPresent(other -> plot.addMarker("Preview", Palette.INK, other.cost(), other));
        return plot.chart(TITLE, "Each dot is the best plan for its cost.");
    }
}
