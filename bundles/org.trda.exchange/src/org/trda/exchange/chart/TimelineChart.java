package org.trda.exchange.chart;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trda.core.calendar.Span;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanDates;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;

/** On which days each module is tested, and by how many people. A day reaches from its position to the next. */
public final class TimelineChart {
    /** More colours than these cannot be told apart, so neighbouring phases then share one. */
    private static final int MOST_SERIES = 10;

    private static final int MOST_TICKS = 6;
    private static final int WEEK = 7;
    private static final int DAYS_OF_A_YEAR = 365;

    /** Bars are paler than in other charts, so that the testers can be read on them. */
    private static final Swatch BACKGROUND = new Swatch(0xffffff, 0x202225);

    private static final double TINT = 0.55;
    /** The share of the axis that a bar needs to hold a label. */
    private static final double LABEL_ROOM = 0.07;

    private final PlanView plan;
    private final PlanDates dates;
    private final LocalDate start;
    /** Indices of modules, from the bottom row up. */
    private final List<Integer> shown;

    private TimelineChart(PlanView plan, PlanDates dates) {
        this.plan = plan;
        this.dates = dates;
        start = dates.days().getFirst().first();
        shown = IntStream.range(0, plan.modules().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -plan.modules().get(i).totalHours()))
                .limit(ModuleRanking.MOST_ROWS)
                .toList()
                .reversed();
    }

    /** Empty unless the phases have dates. */
    public static Optional<ChartData> of(PlanView plan) {
        return plan.dates().map(dates -> new TimelineChart(plan, dates).chart());
    }

    private ChartData chart() {
        List<Series> series = new ArrayList<>();
        int phases = plan.phases().size();
        int perSeries = Math.ceilDiv(phases, MOST_SERIES);
        for (int first = 0; first < phases; first += perSeries) {
            int end = Math.min(phases, first + perSeries);
            String name = end - first == 1 ? plan.phases().get(first).name() : "Phases " + (first + 1) + " to " + end;
            series.add(new Series(
                    name,
                    Style.SPANS,
                    Palette.phase(first / perSeries, Math.ceilDiv(phases, perSeries))
                            .towards(BACKGROUND, TINT),
                    IntStream.range(first, end)
                            .mapToObj(this::bars)
                            .flatMap(List::stream)
                            .toList()));
        }
        double end = position(dates.days().getLast().last()) + 1;
        // A day far beyond the plan would squeeze the bars; the plan's sentences still give it.
        Optional<LocalDate> likely = dates.likelyDay().filter(day -> position(day) < 2 * end);
        double length = Math.max(end, likely.map(day -> position(day) + 2).orElse(0.0));
        likely.ifPresent(day -> series.add(likelyLine(day)));
        series.add(new Series("", Style.LABELS, Palette.INK, labels(LABEL_ROOM * length)));
        return new ChartData(
                "Timeline",
                "When each module is tested, and by how many people"
                        + (shown.size() < plan.modules().size()
                                ? ", for the " + shown.size() + " with the most hours."
                                : "."),
                dateAxis(length),
                Axis.names(shown.stream().map(i -> plan.modules().get(i).name()).toList()),
                series);
    }

    private List<Point> bars(int phase) {
        List<Point> bars = new ArrayList<>();
        for (int row = 0; row < shown.size(); row++) {
            ModuleRow module = plan.modules().get(shown.get(row));
            double hours = module.hours().get(phase);
            Optional<Span> span = dates.span(phase).filter(any -> hours > 0);
            if (span.isPresent()) {
                String text = module.name() + "\n" + plan.phases().get(phase).name() + ": "
                        + span.get().first() + " to " + span.get().last() + "\n" + Figures.count(hours, "hour") + ", "
                        + Figure.amount(plan.testers(shown.get(row), phase)).text() + " testers";
                bars.add(new Point(
                        position(span.get().last()) + 1,
                        row,
                        position(span.get().first()),
                        text));
            }
        }
        return bars;
    }

    private List<Point> labels(double leastDays) {
        List<Point> labels = new ArrayList<>();
        for (int phase = 0; phase < plan.phases().size(); phase++) {
            for (Point bar : bars(phase)) {
                if (bar.x() - bar.base() >= leastDays) {
                    labels.add(Point.at(
                            bar.base(),
                            bar.y(),
                            Figure.amount(plan.testers(shown.get((int) bar.y()), phase))
                                    .text()));
                }
            }
        }
        return labels;
    }

    private Series likelyLine(LocalDate day) {
        String name = "Target likely reached, " + day;
        double evening = position(day) + 1;
        return new Series(
                name,
                Style.DASHED_LINE,
                Palette.ORANGE,
                List.of(Point.at(evening, -0.5, name), Point.at(evening, shown.size() - 0.5, name)));
    }

    private Axis dateAxis(double days) {
        double step = days <= MOST_TICKS ? 1 : WEEK * Math.ceil(days / MOST_TICKS / WEEK);
        DateTimeFormatter label =
                DateTimeFormatter.ofPattern(days > DAYS_OF_A_YEAR ? "MMM yyyy" : "d MMM", Locale.ENGLISH);
        return new Axis("Date, from " + start, 0, days, step, day -> label.format(start.plusDays(Math.round(day))));
    }

    private double position(LocalDate day) {
        return ChronoUnit.DAYS.between(start, day);
    }
}
