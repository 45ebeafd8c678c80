package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.ModuleRanking.Row;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.Observation;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** Planned against actual hours, by module. */
public final class ActualHoursChart {
    public static final String TITLE = "Planned and actual hours";

    private ActualHoursChart() {}

    /** Sums the phases from 1 to {@code lastPhase}, of at least one module. */
    public static ChartData of(SystemModel model, int lastPhase) {
        List<Row> rows = ModuleRanking.largest(Models.modules(model).stream()
                        .map(module -> row(module, lastPhase))
                        .toList())
                .reversed();
        double largestModule = rows.stream()
                .filter(row -> row.modules() == 1)
                .mapToDouble(ActualHoursChart::longer)
                .max()
                .orElseThrow();
        double longest = ModuleRanking.room(largestModule, longer(rows.getFirst()));
        List<Point> planned = new ArrayList<>();
        List<Point> actual = new ArrayList<>();
        for (Row row : rows) {
            double scale = longer(row) > longest ? longest / longer(row) : 1;
            String text =
                    row.name() + "\nPlanned: " + Figures.count(row.values().get(0), "hour") + "\nActual: "
                            + Figures.count(row.values().get(1), "hour");
            planned.add(Point.at(scale * row.values().get(0), planned.size(), text));
            actual.add(Point.at(scale * row.values().get(1), actual.size(), text));
        }
        return new ChartData(
                TITLE,
                (lastPhase == 1 ? "In phase 1." : "Summed over phases 1 to " + lastPhase + ".")
                        + (longer(rows.getFirst()) > longest ? " The sum of the others is not to scale." : ""),
                Axis.counts("Test hours (h)", longest),
                Axis.names(rows.stream().map(Row::name).toList()),
                List.of(
                        new Series("Planned", Style.GROUPED_BARS, Palette.GREY, planned),
                        new Series("Actual", Style.GROUPED_BARS, Palette.BLUE, actual)));
    }

    private static Row row(SoftwareModule module, int lastPhase) {
        double planned = module.getPlannedHours().stream()
                .limit(lastPhase)
                .mapToDouble(Long::doubleValue)
                .sum();
        double actual = module.getObservations().stream()
                .filter(entry -> entry.getPhase() >= 1 && entry.getPhase() <= lastPhase)
                .mapToDouble(Observation::getHours)
                .sum();
        return new Row(module.getName(), List.of(planned, actual), 1);
    }

    private static double longer(Row row) {
        return Math.max(row.values().get(0), row.values().get(1));
    }
}
