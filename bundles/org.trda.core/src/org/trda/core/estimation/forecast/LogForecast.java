package org.trda.core.estimation.forecast;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Prediction;
import org.trda.core.estimation.posterior.Course;
import org.trda.core.estimation.posterior.Evidence;
import org.trda.core.estimation.posterior.Posterior;
import org.trda.core.estimation.posterior.SystemEstimate;
import org.trda.core.text.Figures;

/** What more testing of one module will find. Times are on the clock of its log. */
public final class LogForecast {
    private static final int DRAWS = 4_000;

    /** The shares of a log after which the back-test forecasts the rest. */
    private static final List<Double> CUTS = List.of(0.5, 0.65, 0.8);

    /** A wait of more than so many times the testing so far is not in sight. */
    private static final double FURTHEST = 1_000;

    private final SystemEstimate estimate;
    private final int module;
    private final Evidence evidence;
    private final List<Course> courses;

    public LogForecast(SystemEstimate estimate, int module) {
        this.estimate = estimate;
        this.module = module;
        evidence = estimate.evidence().get(module);
        courses = posterior().draws(DRAWS);
    }

    /** For logs without guesses, each of which covers some time. They learn from each other. */
    public static List<LogForecast> ofLogs(List<FailureLog> logs) {
        SystemEstimate estimate = new SystemEstimate(logs.stream()
                .map(log -> Evidence.ofLog(log, List.of(), log.end()))
                .toList());
        // A view, so that the courses of thousands of logs are not all held at once.
        return new AbstractList<>() {
            @Override
            public LogForecast get(int index) {
                return new LogForecast(estimate, index);
            }

            @Override
            public int size() {
                return logs.size();
            }
        };
    }

    public Posterior posterior() {
        return estimate.posterior(module);
    }

    public boolean showsNoGrowth() {
        return evidence.showsNoGrowth();
    }

    /** The failures in the next stretch. */
    public Prediction ahead(double time) {
        return Prediction.of(failuresAhead(time));
    }

    /** The median of the mean of those failures, which unlike a count rises without steps. */
    public double middleAhead(double time) {
        return predict(course -> course.failuresAhead(time)).median();
    }

    /** One count for each possible course. */
    public double[] failuresAhead(double time) {
        return IntStream.range(0, DRAWS)
                .mapToDouble(draw -> Counts.poisson(courses.get(draw).failuresAhead(time), draw))
                .toArray();
    }

    /** The failures in a unit of time, now. */
    public Prediction rate() {
        return predict(course -> course.intensity(evidence.now()));
    }

    /** How much more testing brings the rate down to this one; infinite where that is not in sight. */
    public Prediction timeToRate(double rate) {
        return predict(course -> timeToRate(course, rate));
    }

    private double timeToRate(Course course, double rate) {
        double now = evidence.now();
        double scale = Math.max(now, evidence.guess().halfwayHours());
        if (course.intensity(now) <= rate) {
            return 0;
        }
        if (course.intensity(now + FURTHEST * scale) > rate) {
            return Double.POSITIVE_INFINITY;
        }
        double early = 1e-6 * scale;
        double late = FURTHEST * scale;
        for (int step = 0; step < 15; step++) {
            double middle = Math.sqrt(early * late);
            if (course.intensity(now + middle) > rate) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return late;
    }

    private Prediction predict(ToDoubleFunction<Course> quantity) {
        return Prediction.of(courses.stream().mapToDouble(quantity).toArray());
    }

    /** The same forecast, made at half, 65% and 80% of the log. A log of few rows has fewer. */
    public List<Hindcast> backtest() {
        FailureLog log = evidence.log();
        List<Hindcast> all = new ArrayList<>();
        for (double share : CUTS) {
            FailureLog start = log.upTo(share * log.end());
            boolean unbroken = Math.abs(log.hours() - start.hours() - (log.end() - start.end())) <= 1e-9 * log.end();
            if (unbroken && start.end() > (all.isEmpty() ? 0 : all.getLast().at())) {
                Prediction rest = new LogForecast(estimate.upTo(share), module).ahead(log.end() - start.end());
                all.add(new Hindcast(start.end(), rest, log.failures() - start.failures()));
            }
        }
        return all;
    }

    /** @param unit of the log's clock, in the singular */
    public String aheadSentence(double time, String unit) {
        Prediction failures = ahead(time);
        return "Expect " + Figures.count(failures.median(), "failure") + " in the next " + Figures.count(time, unit)
                + " (90% range: " + Figures.hours(failures.low()) + " to " + Figures.hours(failures.high()) + ").";
    }

    public String rateSentence(double rate, String unit) {
        Prediction wait = timeToRate(rate);
        String now = "The rate is about " + Prediction.rounded(rate().median()) + " failures per " + unit + ". ";
        String wanted = Figures.number(rate);
        if (wait.median() == 0) {
            return now + "It is probably under " + wanted + " already"
                    + (wait.high() > 0 && Double.isFinite(wait.high())
                            ? ", but may take " + Prediction.rounded(wait.high()) + " more " + unit + "s."
                            : ".");
        }
        if (Double.isInfinite(wait.median())) {
            return now + "A rate under " + wanted + " is not in sight.";
        }
        return now + (showsNoGrowth() ? "If failures begin to thin out, getting" : "Getting") + " it under " + wanted
                + " takes about " + Prediction.rounded(wait.median()) + " more " + unit + "s (90% range: "
                + wait.rangeText() + ").";
    }

    public String backtestSentence() {
        return backtestSentence(backtest());
    }

    public static String backtestSentence(List<Hindcast> all) {
        if (all.isEmpty()) {
            return "The log is too short to try such forecasts on its own past.";
        }
        double error = all.stream().mapToDouble(Hindcast::error).average().orElseThrow();
        return "On this log's own past, the range held in "
                + all.stream().filter(Hindcast::held).count() + " of "
                + Figures.count(all.size(), "forecast") + ", and the forecast was off by a factor of "
                + Figures.significant(Math.exp(error), 2) + " on average.";
    }
}
