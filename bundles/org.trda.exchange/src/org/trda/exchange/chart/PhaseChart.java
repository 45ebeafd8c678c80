package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.trda.core.estimation.Forecast;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.PhaseRow;

/** Reliability by phase, against the target. */
public final class PhaseChart {
    private static final int MOST_TICKS = 12;

    /** Half the width of the bar that shows the interval, as a share of the axis. */
    private static final double INTERVAL_WIDTH = 0.015;

    private PhaseChart() {}

    public static ChartData of(PlanView plan) {
        List<PhaseRow> phases = plan.phases();
        Forecast forecast = plan.forecast();
        int count = phases.size();
        OutcomePlot plot = OutcomePlot.ofReliability(
                plan,
                phaseAxis(count),
                DoubleStream.concat(
                        phases.stream().mapToDouble(PhaseRow::logReliability),
                        DoubleStream.of(forecast.lowLogReliability(), forecast.highLogReliability())));
        List<Point> points = new ArrayList<>();
        for (PhaseRow phase : phases) {
            String text = "End of " + phase.name() + "\n" + plot.describe(phase.logReliability(), phase.cost()) + "\n"
                    + Figures.count(phase.hours(), "hour") + (phase.closed() ? " spent" : " planned");
            points.add(plot.point(points.size() + 1, phase.logReliability(), text));
        }
        int closed = plan.closedPhases();
        if (closed < count) {
            plot.add("Planned", Style.LINE_WITH_DOTS, Palette.BLUE, points.subList(Math.max(0, closed - 1), count));
        }
        if (closed > 0) {
            plot.add("Closed phases", Style.LINE_WITH_DOTS, Palette.INK, points.subList(0, closed));
        }
        plot.addTarget();
        plot.add(
                "90% interval at the end",
                Style.BAND,
                Palette.BLUE,
                List.of(
                        interval(plot, forecast, count - INTERVAL_WIDTH * count),
                        interval(plot, forecast, count + INTERVAL_WIDTH * count)));
        return plot.chart("Reliability by phase", "The chance that the system runs a mission without a failure.");
    }

    private static Point interval(OutcomePlot plot, Forecast forecast, double x) {
        String text = "90% interval: " + Figures.reliability(forecast.lowLogReliability()) + " to "
                + Figures.reliability(forecast.highLogReliability());
        return new Point(
                x,
                plot.point(x, forecast.highLogReliability(), "").y(),
                plot.point(x, forecast.lowLogReliability(), "").y(),
                text);
    }

    private static Axis phaseAxis(int count) {
        double margin = Math.max(0.25, 2 * INTERVAL_WIDTH * count);
        double step = count <= MOST_TICKS ? 1 : Axis.roundStep(count / 6.0);
        return new Axis(
                        "End of phase",
                        1 - margin,
                        count + margin,
                        step,
                        phase -> phase >= 1 && phase <= count ? Figures.hours(phase) : "")
                .wholeOnly();
    }
}
