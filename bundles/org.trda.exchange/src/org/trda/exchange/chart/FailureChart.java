package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trda.core.estimation.Prediction;
import org.trda.core.estimation.forecast.Hindcast;
import org.trda.core.estimation.forecast.LogForecast;
import org.trda.core.estimation.posterior.Evidence;
import org.trda.core.growth.Growth;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.SoftwareModule;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;
import org.trda.model.progress.ModuleCurve;
import org.trda.model.progress.ModuleCurve.Ray;
import org.trda.model.progress.Recording;

/** A module's observed failures, the fan of those to come, and how such forecasts would have done before. */
public final class FailureChart {
    /** More dots than these only overlap. */
    private static final int MOST_DOTS = 200;

    private static final int GUESS_STEPS = 60;

    private final LogForecast forecast;
    private final Evidence evidence;
    private final double ahead;
    private final ModuleCurve curve;
    private final List<Hindcast> backtest;

    /** @param planned the hours that are planned; 0 for none */
    private FailureChart(LogForecast forecast, double planned) {
        this.forecast = forecast;
        evidence = forecast.posterior().evidence();
        ahead = planned > 0 ? planned : ModuleCurve.usualReach(evidence);
        curve = ModuleCurve.of(forecast, ahead);
        backtest = forecast.backtest();
    }

    public static String title(SoftwareModule module) {
        return title(module.getName());
    }

    private static String title(String name) {
        return "Failures of " + name;
    }

    /**
     * For a module without errors, to the end of its plan. What is entered for {@code openPhase} shows as a marker. The
     * back-test estimates the model three more times, so keep this off the UI thread.
     */
    public static ChartData of(SoftwareModule module, int openPhase) {
        FailureChart chart =
                new FailureChart(Estimation.around(module).forecast(module), ModuleCurve.plannedHours(module));
        List<Series> series = chart.series();
        if (Recording.hasFailures(module, openPhase)) {
            series.add(new Series(
                    "Entered, not yet closed",
                    Style.MARKER,
                    Palette.ORANGE,
                    List.of(chart.entered(module, openPhase))));
        }
        return chart.data(module.getName(), series);
    }

    /** For a log that no module has yet. */
    public static ChartData of(String name, LogForecast forecast) {
        FailureChart chart = new FailureChart(forecast, 0);
        return chart.data(name, chart.series());
    }

    private ChartData data(String name, List<Series> series) {
        List<Point> all = series.stream().flatMap(one -> one.points().stream()).toList();
        return new ChartData(
                title(name),
                caption(),
                Axis.linear(
                        "Hours tested (h)",
                        0,
                        all.stream().mapToDouble(Point::x).max().orElseThrow()),
                Axis.counts(
                        "Failures so far",
                        all.stream().mapToDouble(Point::y).max().orElseThrow()),
                series);
    }

    private List<Series> series() {
        List<Series> series = new ArrayList<>();
        series.add(band(
                "90% range", ray -> ray.failures().low(), ray -> ray.failures().high()));
        series.add(band("", Ray::lowerQuartile, Ray::upperQuartile));
        if (evidence.guessed()) {
            series.add(new Series("Your first guess", Style.DASHED_LINE, Palette.GREY, guess()));
        }
        List<Point> expected = new ArrayList<>();
        curve.fitted().forEach(point -> expected.add(Point.at(point.hours(), point.failures(), "")));
        curve.fan().forEach(ray -> expected.add(expected(ray)));
        series.add(new Series("Expected", Style.LINE, Palette.BLUE, expected));
        for (Hindcast past : backtest) {
            String name = past == backtest.getFirst() ? "Earlier forecasts" : "";
            series.add(new Series(name, Style.LINE_WITH_DOTS, Palette.ORANGE, hindcast(past)));
        }
        if (curve.observed().size() > 1) {
            series.add(new Series("Observed", Style.DOTS, Palette.INK, dots(curve.observed())));
        }
        return series;
    }

    private Series band(String name, ToDoubleFunction<Ray> low, ToDoubleFunction<Ray> high) {
        return new Series(
                name,
                Style.BAND,
                Palette.BLUE,
                curve.fan().stream()
                        .map(ray -> new Point(ray.hours(), high.applyAsDouble(ray), low.applyAsDouble(ray), ""))
                        .toList());
    }

    private List<Point> guess() {
        Growth guess = evidence.guess();
        return IntStream.rangeClosed(0, GUESS_STEPS)
                .mapToDouble(step -> curve.fan().getLast().hours() * step / GUESS_STEPS)
                .mapToObj(hours -> Point.at(hours, guess.expectedFailures(hours), ""))
                .toList();
    }

    private static Point expected(Ray ray) {
        return Point.at(
                ray.hours(),
                ray.middle(),
                "After " + Prediction.rounded(ray.hours()) + " hours\nExpected failures: "
                        + Prediction.rounded(ray.failures().median()) + "\n90% range: "
                        + ray.failures().rangeText());
    }

    /** From where the forecast was made to where it said the log would end. */
    private List<Point> hindcast(Hindcast past) {
        double seen = curve.observed().getLast().failures() - past.actual();
        String text = "Forecast after " + Prediction.rounded(past.at()) + " hours\nMore failures: "
                + past.forecast().text() + "\nThere were " + Figures.hours(past.actual());
        return List.of(
                Point.at(past.at(), seen, text),
                Point.at(evidence.log().end(), seen + past.forecast().median(), text));
    }

    private static List<Point> dots(List<ModuleCurve.Point> observed) {
        int stride = Math.ceilDiv(observed.size(), MOST_DOTS);
        return IntStream.range(1, observed.size())
                .filter(i -> i % stride == 0 || i == observed.size() - 1)
                .mapToObj(observed::get)
                .map(seen -> Point.at(
                        seen.hours(),
                        seen.failures(),
                        "After " + Figures.count(seen.hours(), "hour") + "\nObserved failures: "
                                + Figures.hours(Math.rint(seen.failures()))))
                .toList();
    }

    private Point entered(SoftwareModule module, int phase) {
        double hours = Estimates.hoursInPhase(module, phase);
        long failures = Estimates.failuresInPhase(module, phase);
        return Point.at(
                evidence.now() + hours,
                curve.fan().getFirst().failures().median() + failures,
                "Phase " + phase + ": " + Figures.count(failures, "failure") + " in " + Figures.count(hours, "hour"));
    }

    private String caption() {
        List<String> sentences = new ArrayList<>();
        if (curve.observed().size() > 1) {
            sentences.add(Figures.count(evidence.log().failures(), "failure") + " found.");
        } else {
            sentences.add("No closed phase has tested it yet, so the forecast rests on your own guess"
                    + (forecast.posterior().isPlainGuess() || evidence.isCertain()
                            ? "."
                            : ", and on what is known since."));
        }
        if (forecast.showsNoGrowth()) {
            sentences.add("It shows no growth yet, so its end is not in sight.");
        }
        sentences.add(forecast.aheadSentence(ahead, "hour"));
        if (!backtest.isEmpty()) {
            sentences.add(LogForecast.backtestSentence(backtest));
        }
        return String.join(" ", sentences);
    }
}
