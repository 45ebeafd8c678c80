package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.trda.core.problem.Outcome;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanView;

/**
 * What the charts of a plan's outcome share: the scale, the target's line and the plan's marker. A level is ln R, or
 * the weighted faults left.
 */
final class OutcomePlot {
    private final PlanView plan;
    private final boolean inFaults;
    private final Axis x;
    private final Axis y;
    private final DoubleUnaryOperator position;
    private final List<Series> series = new ArrayList<>();

    private OutcomePlot(PlanView plan, boolean inFaults, Axis x, DoubleStream levels) {
        this.plan = plan;
        this.inFaults = inFaults;
        this.x = x;
        DoubleStream all = DoubleStream.concat(levels, DoubleStream.of(level(plan)));
        if (inFaults) {
            y = Axis.linear(plan.measure(), 0, all.max().orElseThrow());
            position = level -> Math.clamp(level, y.lower(), y.upper());
        } else {
            ReliabilityScale scale = ReliabilityScale.of(
                    "Reliability over " + Figures.hours(plan.problem().missionTime()) + " h",
                    DoubleStream.concat(all, plan.target().stream().map(Math::log))
                            .toArray());
            y = scale.axis();
            position = scale::position;
        }
    }

    /** With room for these values of ln R, the plan's and the target's. */
    static OutcomePlot ofReliability(PlanView plan, Axis x, DoubleStream logs) {
        return new OutcomePlot(plan, false, x, logs);
    }

    /** In the measure of the plan's goal, with room for these outcomes, the plan's and the preview's. */
    static OutcomePlot ofGoal(PlanView plan, Axis x, List<Outcome> outcomes, Optional<PlanView> preview) {
        boolean inFaults = plan.countsFaults();
        return new OutcomePlot(
                plan,
                inFaults,
                x,
                DoubleStream.concat(
                        outcomes.stream().mapToDouble(outcome -> level(inFaults, outcome)),
                        preview.stream().mapToDouble(other -> level(inFaults, other))));
    }

    private static double level(boolean inFaults, Outcome outcome) {
        return inFaults ? outcome.risk() : outcome.logReliability();
    }

    private static double level(boolean inFaults, PlanView view) {
        return inFaults ? view.faults().weightedLeft() : view.logReliability();
    }

    private double level(PlanView view) {
        return level(inFaults, view);
    }

    Point point(double at, double level, String text) {
        return Point.at(at, position.applyAsDouble(level), text);
    }

    /** A point whose tooltip has the outcome between these two texts. */
    Point point(double at, Outcome outcome, String before, String after) {
        double level = level(inFaults, outcome);
        return point(at, level, before + describe(level, outcome.cost()) + after);
    }

    void add(String name, Style style, Swatch colour, List<Point> points) {
        series.add(new Series(name, style, colour, points));
    }

    void addTarget() {
        plan.target().stream().filter(target -> !inFaults).forEach(target -> {
            double log = Math.log(target);
            List<Point> ends = List.of(point(x.lower(), log, ""), point(x.upper(), log, ""));
            add("Target " + Figures.exact(target), Style.DASHED_LINE, Palette.GREY, ends);
        });
    }

    /** Singles out a plan at this position. */
    void addMarker(String name, Swatch colour, double at, PlanView marked) {
        String text =
                name + "\n" + describe(level(marked), marked.cost()) + "\n" + Figures.count(marked.hours(), "hour");
        add(name, Style.MARKER, colour, List.of(point(at, level(marked), text)));
    }

    String describe(double level, double cost) {
        return (inFaults
                        ? plan.measure() + " " + Figure.amount(level).text()
                        : "Reliability " + Figures.reliability(level))
                + (plan.hasCosts() ? "\nCost " + Figures.cost(cost) : "");
    }

    ChartData chart(String title, String caption) {
        return new ChartData(title, caption, x, y, series);
    }
}
