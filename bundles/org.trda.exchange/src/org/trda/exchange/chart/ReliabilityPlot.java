package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.planning.PlanView;

/** What the charts of the system's reliability share: the scale, the target's line and the plan's marker. */
final class ReliabilityPlot {
    private final PlanView plan;
    private final Axis x;
    private final ReliabilityScale scale;
    private final List<Series> series = new ArrayList<>();

    /** A plot with room for these values of ln R, the plan's and the target's. */
    ReliabilityPlot(PlanView plan, Axis x, DoubleStream logs) {
        this.plan = plan;
        this.x = x;
        DoubleStream own = DoubleStream.concat(
                DoubleStream.of(plan.logReliability()), plan.target().stream().map(Math::log));
        scale = ReliabilityScale.of(
                "Reliability over " + Figures.hours(plan.problem().missionTime()) + " h",
                DoubleStream.concat(logs, own).toArray());
    }

    Point point(double position, double logReliability, String text) {
        return Point.at(position, scale.position(logReliability), text);
    }

    void add(String name, Style style, Swatch colour, List<Point> points) {
        series.add(new Series(name, style, colour, points));
    }

    void addTarget() {
        plan.target().ifPresent(target -> {
            double log = Math.log(target);
            List<Point> ends = List.of(point(x.lower(), log, ""), point(x.upper(), log, ""));
            add("Target " + Figures.exact(target), Style.DASHED_LINE, Palette.GREY, ends);
        });
    }

    /** Singles out a plan at this position. */
    void addMarker(String name, Swatch colour, double position, PlanView marked) {
        String text = name + "\n" + describe(marked.logReliability(), marked.cost()) + "\n"
                + Figures.count(marked.hours(), "hour");
        add(name, Style.MARKER, colour, List.of(point(position, marked.logReliability(), text)));
    }

    String describe(double logReliability, double cost) {
        return "Reliability " + Figures.reliability(logReliability)
                + (plan.hasCosts() ? "\nCost " + Figures.cost(cost) : "");
    }

    ChartData chart(String title, String caption) {
        return new ChartData(title, caption, x, scale.axis(), series);
    }
}
