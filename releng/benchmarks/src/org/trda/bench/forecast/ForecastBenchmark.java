package org.trda.bench.forecast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.FitReport;
import org.trda.core.estimation.Prediction;
import org.trda.core.estimation.forecast.Hindcast;
import org.trda.core.estimation.forecast.LogForecast;
import org.trda.core.text.InputException;

/** The back-test of {@code fit --ahead} on real logs, each by itself, beside two simpler forecasts. */
public final class ForecastBenchmark implements Benchmark {
    private static final double MOST_ERROR = 0.65;
    private static final double AIM = 0.55;
    private static final double LEAST_COVERAGE = 0.85;
    private static final double MOST_COVERAGE = 0.97;
    private static final double WIDEST = 10;

    private record Cut(FailureLog log, Hindcast past) {}

    @Override
    public void run(Findings findings) throws IOException, InputException {
        Path data = Path.of(System.getProperty(
                "trda.logs",
                Path.of(System.getProperty("trda.shared", "../shared"), "failure-data")
                        .toString()));
        for (String collection : List.of("pysrat", "sfrat")) {
            if (Files.isDirectory(data.resolve(collection))) {
                measure(collection, RealLogs.in(data.resolve(collection)), findings);
            } else {
                findings.skip("the logs of " + collection + ": put them in that folder under -Dtrda.logs=DIR");
            }
        }
    }

    private static void measure(String collection, RealLogs found, Findings findings) {
        List<Cut> cuts = new ArrayList<>();
        for (FailureLog log : found.logs()) {
            LogForecast.ofLogs(List.of(log)).getFirst().backtest().forEach(past -> cuts.add(new Cut(log, past)));
        }
        List<Hindcast> all = cuts.stream().map(Cut::past).toList();
        double error = all.stream().mapToDouble(Hindcast::error).average().orElseThrow();
        double covered = (double) all.stream().filter(Hindcast::held).count() / all.size();
        // An interval that starts at 0 counts as infinitely wide.
        double[] widths = all.stream()
                .mapToDouble(past -> past.forecast().high() / past.forecast().low())
                .sorted()
                .toArray();
        double width = widths[widths.length / 2];
        findings.figure(
                "%s: %d forecasts of %d logs; left out: %s",
                collection, all.size(), found.logs().size(), found.leftOut());
        findings.figure(
                "%s: off by over 2 times in %d; the error is %.2f for the fit of lowest AIC, %.2f for the recent rate",
                collection,
                all.stream().filter(past -> past.error() > Math.log(2)).count(),
                error(cuts, ForecastBenchmark::byBestFit),
                error(cuts, ForecastBenchmark::byRecentRate));
        findings.target(
                error <= MOST_ERROR,
                "%s: the error is %.2f (at most %.2f; the aim is %.2f)",
                collection,
                error,
                MOST_ERROR,
                AIM);
        findings.target(
                covered >= LEAST_COVERAGE && covered <= MOST_COVERAGE,
                "%s: the 90%% interval covers %.0f%% (%.0f to %.0f%%)",
                collection,
                100 * covered,
                100 * LEAST_COVERAGE,
                100 * MOST_COVERAGE);
        findings.target(
                width <= WIDEST, "%s: the median ratio of its ends is %.1f (at most %.0f)", collection, width, WIDEST);
    }

    /** @param forecaster the failures from the end of a log's start to an hour */
    private static double error(List<Cut> cuts, ToDoubleBiFunction<FailureLog, Double> forecaster) {
        double sum = 0;
        for (Cut cut : cuts) {
            Hindcast past = cut.past();
            double other = forecaster.applyAsDouble(
                    cut.log().upTo(past.at()), cut.log().end());
            sum += new Hindcast(past.at(), new Prediction(other, other, other), past.actual()).error();
        }
        return sum / cuts.size();
    }

    private static double byBestFit(FailureLog start, Double end) {
        return FitReport.of(start)
                .recommended()
                .map(fit -> fit.growth().expectedFailures(start.end(), end))
                .orElseGet(() -> byRecentRate(start, end));
    }

    /** The rate of the last third goes on. */
    private static double byRecentRate(FailureLog start, Double end) {
        FailureLog early = start.upTo(start.end() * 2 / 3);
        return (start.failures() - early.failures()) / (start.end() - early.end()) * (end - start.end());
    }
}
