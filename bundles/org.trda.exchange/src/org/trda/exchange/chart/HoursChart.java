package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.ModuleRanking.Row;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.planning.PlanView;

/** Hours by module and phase. */
public final class HoursChart {
    /** More colours than these cannot be told apart, so neighbouring phases then share one. */
    private static final int MOST_SERIES = 10;

    /** Room for the total at the end of the longest bar. */
    private static final double LABEL_ROOM = 1.15;

    private final PlanView plan;
    private final List<Row> rows;
    private final double longest;

    private HoursChart(PlanView plan) {
        this.plan = plan;
        rows = ModuleRanking.largest(plan.modules().stream()
                        .map(module -> new Row(module.name(), module.hours(), 1))
                        .toList())
                .reversed();
        longest = ModuleRanking.room(rows.getLast().total(), rows.getFirst().total());
    }

    public static ChartData of(PlanView plan) {
        return new HoursChart(plan).chart();
    }

    private ChartData chart() {
        List<Series> series = new ArrayList<>();
        int phases = plan.phases().size();
        int perSeries = Math.ceilDiv(phases, MOST_SERIES);
        for (int first = 0; first < phases; first += perSeries) {
            Swatch colour = Palette.phase(first / perSeries, Math.ceilDiv(phases, perSeries));
            series.add(bars(first, Math.min(phases, first + perSeries), colour));
        }
        List<Point> totals = new ArrayList<>();
        for (Row row : rows) {
            String total = Figures.hours(row.total()) + (isShortened(row) ? "*" : "");
            totals.add(Point.at(Math.min(row.total(), longest), totals.size(), total));
        }
        series.add(new Series("", Style.LABELS, Palette.INK, totals));
        return new ChartData(
                "Hours by module and phase",
                isShortened(rows.getFirst())
                        ? "The modules that get the most hours. *The sum of the others is not to scale."
                        : "Where the test hours go, the largest share first.",
                Axis.counts("Test hours (h)", longest * LABEL_ROOM),
                Axis.names(rows.stream().map(Row::name).toList()),
                series);
    }

    private boolean isShortened(Row row) {
        return row.total() > longest;
    }

    private Series bars(int first, int end, Swatch colour) {
        PlanView.PhaseRow last = plan.phases().get(end - 1);
        String name = (end - first == 1 ? last.name() : "Phases " + (first + 1) + " to " + end)
                + (last.closed() ? " (closed)" : "");
        List<Point> points = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            Row row = rows.get(y);
            double before = sum(row.values().subList(0, first));
            double hours = sum(row.values().subList(first, end));
            double scale = isShortened(row) ? longest / row.total() : 1;
            String text = row.name() + "\n" + name + ": " + Figures.count(hours, "hour") + "\nAll phases: "
                    + Figures.count(row.total(), "hour");
            if (hours > 0) {
                points.add(new Point(scale * (before + hours), y, scale * before, text));
            }
        }
        return new Series(name, Style.STACKED_BARS, colour, points);
    }

    private static double sum(List<Double> hours) {
        return hours.stream().mapToDouble(Double::doubleValue).sum();
    }
}
