package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.planning.FaultCount;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.Split;

/** The faults left after each open phase, beside an even split and a split by size. */
public final class FaultsChart {
    private static final int MOST_TICKS = 12;

    private FaultsChart() {}

    /** Empty once every phase is closed. */
    public static Optional<ChartData> of(PlanView plan) {
        int closed = plan.closedPhases();
        int count = plan.phases().size();
        if (closed == count) {
            return Optional.empty();
        }
        Split even = plan.splits().getFirst();
        Split bySize = plan.splits().getLast();
        double step = count - closed <= MOST_TICKS ? 1 : Axis.roundStep((count - closed) / 6.0);
        return Optional.of(new ChartData(
                "Faults left by phase",
                "This plan leaves "
                        + Figure.amount(plan.faults().left()).text() + ", an even split "
                        + Figure.amount(even.faults().left()).text() + ", and a split by size "
                        + Figure.amount(bySize.faults().left()).text() + ", "
                        + plan.basis().sense() + ".",
                new Axis("End of phase", closed, count, step, phase -> phase == 0 ? "Start" : Figures.hours(phase))
                        .wholeOnly(),
                Axis.linear("Faults left", 0, plan.faults().leftAfter(closed - 1)),
                List.of(
                        series(plan, even.label(), even.faults(), Style.DASHED_LINE, Palette.GREY),
                        series(plan, bySize.label(), bySize.faults(), Style.DASHED_LINE, Palette.ORANGE),
                        series(plan, "This plan", plan.faults(), Style.LINE_WITH_DOTS, Palette.BLUE))));
    }

    private static Series series(PlanView plan, String name, FaultCount faults, Style style, Swatch colour) {
        int closed = plan.closedPhases();
        double now = plan.faults().leftAfter(closed - 1);
        List<Point> points = new ArrayList<>(List.of(
                Point.at(closed, now, "Now\nFaults left: " + Figure.amount(now).text())));
        for (int phase = closed; phase < plan.phases().size(); phase++) {
            double left = Math.min(now, faults.leftAfter(phase));
            points.add(Point.at(
                    phase + 1,
                    left,
                    name + ", " + plan.phases().get(phase).name() + "\nFaults found: "
                            + Figure.amount(faults.byPhase().get(phase)).text() + "\nFaults left: "
                            + Figure.amount(left).text()));
        }
        return new Series(name, style, colour, points);
    }
}
