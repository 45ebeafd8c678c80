package org.trda.model.progress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trda.core.estimation.Prediction;
import org.trda.core.estimation.Stretch;
import org.trda.core.estimation.forecast.LogForecast;
import org.trda.core.estimation.posterior.Evidence;
import org.trda.core.estimation.posterior.Posterior;
import org.trda.core.text.Figures;
import org.trda.model.SoftwareModule;

/**
 * A module's running total of failures against its hours of test, to draw.
 *
 * @param observed from hour 0; for hours that went unobserved it adds the failures of the estimate
 * @param fitted the estimate's curve through the hours so far
 * @param fan from the hours so far on
 */
public record ModuleCurve(List<Point> observed, List<Point> fitted, List<Ray> fan) {
    private static final int PAST_STEPS = 40;
    private static final int FAN_STEPS = 24;

    /** Without a plan, the fan reaches this share of the hours so far ahead, and with one at least the next. */
    private static final double USUAL_REACH = 0.5;

    private static final double LEAST_REACH = 0.1;

    /** The failures by some hour. */
    public record Point(double hours, double failures) {}

    /** The failures by some hour: a smooth middle, the 90% interval, and the narrower one that holds half the time. */
    public record Ray(double hours, double middle, Prediction failures, double lowerQuartile, double upperQuartile) {}

    /** The module's hours in the open phases. */
    public static long plannedHours(SoftwareModule module) {
        return module.getPlannedHours().stream()
                .skip(Estimates.closedPhases(module))
                .mapToLong(Long::longValue)
                .sum();
    }

    /** How far a forecast looks where no hours are planned. */
    public static double usualReach(Evidence evidence) {
        double reach = evidence.now() > 0
                ? USUAL_REACH * evidence.now()
                : 4 * evidence.guess().halfwayHours();
        return Double.parseDouble(Figures.significant(reach, 2));
    }

    /** @param ahead how many hours the fan covers at least */
    public static ModuleCurve of(LogForecast forecast, double ahead) {
        Posterior posterior = forecast.posterior();
        double now = posterior.evidence().now();
        List<Point> observed = runningTotal(posterior);
        double total = posterior.evidence().log().failures() + posterior.unobserved(now);
        double reach = Math.max(ahead, LEAST_REACH * now);
        List<Ray> fan = new ArrayList<>();
        for (int step = 0; step <= FAN_STEPS; step++) {
            // Steps are shortest at the start, where the fan opens fastest.
            double hours = reach * Math.pow((double) step / FAN_STEPS, 1.5);
            double[] counts = Arrays.stream(forecast.failuresAhead(hours))
                    .map(count -> total + count)
                    .toArray();
            Prediction failures = Prediction.of(counts);
            fan.add(new Ray(
                    now + hours,
                    total + forecast.middleAhead(hours),
                    failures,
                    Prediction.quantile(counts, 0.25),
                    Prediction.quantile(counts, 0.75)));
        }
        return new ModuleCurve(observed, fitted(posterior, total), List.copyOf(fan));
    }

    /** The estimate knows today's level, which may have drifted, so its curve is scaled to meet the total. */
    private static List<Point> fitted(Posterior posterior, double total) {
        double now = posterior.evidence().now();
        double expected = posterior.expectedBetween(0, now);
        List<Point> points = new ArrayList<>();
        for (int step = 0; step <= PAST_STEPS && expected > 0; step++) {
            double hours = now * step / PAST_STEPS;
            points.add(new Point(hours, total * posterior.expectedBetween(0, hours) / expected));
        }
        return List.copyOf(points);
    }

    private static List<Point> runningTotal(Posterior posterior) {
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        for (Stretch stretch : posterior.evidence().log().stretches()) {
            Point last = points.getLast();
            double unobserved = posterior.expectedBetween(last.hours(), stretch.from());
            points.add(new Point(stretch.to(), last.failures() + unobserved + stretch.allFailures()));
        }
        return List.copyOf(points);
    }
}
