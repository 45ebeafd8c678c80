package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trda.core.growth.Growth;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;
import org.trda.model.SoftwareModule;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.ModuleCurve;
import org.trda.model.progress.Recording;

/** A module's observed failures, with the fitted curve and its band. */
public final class FailureChart {
    /** More dots than these only overlap. */
    private static final int MOST_DOTS = 200;

    private FailureChart() {}

    public static String title(SoftwareModule module) {
        return "Failures of " + module.getName();
    }

    /** For a module that has faults and no errors. What is entered for {@code openPhase} shows as a marker. */
    public static ChartData of(SoftwareModule module, int openPhase) {
        ModuleCurve curve = ModuleCurve.of(module);
        boolean observed = curve.observed().size() > 1;
        double[] hours = curve.hours();
        List<Series> series = new ArrayList<>();
        series.add(new Series(
                "90% band",
                Style.BAND,
                Palette.BLUE,
                IntStream.range(0, hours.length)
                        .mapToObj(i -> new Point(hours[i], curve.high()[i], curve.low()[i], ""))
                        .toList()));
        if (observed) {
            series.add(new Series(
                    "Your first guess",
                    Style.DASHED_LINE,
                    Palette.GREY,
                    IntStream.range(0, hours.length)
                            .mapToObj(i -> Point.at(hours[i], curve.prior()[i], ""))
                            .toList()));
        }
        series.add(new Series(
                observed ? "Fitted" : "Your first guess",
                Style.LINE,
                Palette.BLUE,
                IntStream.range(0, hours.length)
                        .mapToObj(i -> estimate(curve, i))
                        .toList()));
        if (observed) {
            series.add(new Series("Observed", Style.DOTS, Palette.INK, dots(curve.observed())));
        }
        if (Recording.isRecorded(module, openPhase)) {
            series.add(new Series(
                    "Entered, not yet closed",
                    Style.MARKER,
                    Palette.ORANGE,
                    List.of(entered(module, curve, openPhase))));
        }
        List<Point> all = series.stream().flatMap(one -> one.points().stream()).toList();
        return new ChartData(
                title(module),
                caption(module, curve),
                Axis.linear(
                        "Hours tested (h)",
                        0,
                        all.stream().mapToDouble(Point::x).max().orElseThrow()),
                Axis.counts(
                        "Failures so far",
                        all.stream().mapToDouble(Point::y).max().orElseThrow()),
                series);
    }

    private static Point estimate(ModuleCurve curve, int i) {
        return Point.at(
                curve.hours()[i],
                curve.estimate()[i],
                "After " + rounded(curve.hours()[i]) + " hours\nExpected failures: " + rounded(curve.estimate()[i])
                        + "\n90% band: " + rounded(curve.low()[i]) + " to " + rounded(curve.high()[i]));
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
                                + rounded(seen.failures())))
                .toList();
    }

    private static Point entered(SoftwareModule module, ModuleCurve curve, int phase) {
        ModuleCurve.Point last = curve.observed().getLast();
        double unobserved = Estimates.central(module).expectedFailures(last.hours(), curve.testedHours());
        double hours = Estimates.hoursInPhase(module, phase);
        long failures = Estimates.failuresInPhase(module, phase);
        return Point.at(
                curve.testedHours() + hours,
                last.failures() + unobserved + failures,
                "Phase " + phase + ": " + Figures.count(failures, "failure") + " in " + Figures.count(hours, "hour"));
    }

    private static String caption(SoftwareModule module, ModuleCurve curve) {
        if (curve.observed().size() <= 1) {
            return "No closed phase has tested it yet, so the curve is your own guess.";
        }
        long failures = Estimates.log(module).failures();
        Growth guess = Estimates.prior(module);
        String found = Figures.count(failures, "failure") + " found";
        if (!guess.model().hasFiniteFaults()) {
            return found + ", where your first guess expected " + rounded(guess.expectedFailures(curve.testedHours()))
                    + ".";
        }
        double hidden = Estimates.faultsInAll(module) - failures;
        return found + " (you guessed " + rounded(guess.a()) + " faults). Expected to remain: "
                + (hidden < 0.01 ? "under 0.01" : rounded(hidden)) + ".";
    }

    private static String rounded(double value) {
        return value >= 10 ? Figures.hours(Math.rint(value)) : Figures.significant(value, 2);
    }
}
