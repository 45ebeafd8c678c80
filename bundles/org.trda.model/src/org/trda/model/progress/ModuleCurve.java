package org.trda.model.progress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Posterior;
import org.trda.core.estimation.Range;
import org.trda.core.estimation.Stretch;
import org.trda.core.growth.Growth;
import org.trda.model.SoftwareModule;

/**
 * A module's failures against its hours of test, to draw. The arrays run in step with {@code hours}, from 0 to the end
 * of the module's plan.
 *
 * @param observed the running total of failures; for hours that went unobserved it adds those of the estimate
 * @param low with {@code high}, the 90% band of the expected failures
 * @param testedHours those before the plan and in closed phases
 */
public record ModuleCurve(
        List<Point> observed,
        double[] hours,
        double[] estimate,
        double[] low,
        double[] high,
        double[] prior,
        double testedHours) {
    private static final int STEPS = 80;

    /** The failures seen by some hour. */
    public record Point(double hours, double failures) {}

    public static ModuleCurve of(SoftwareModule module) {
        Posterior posterior = Estimates.posterior(module);
        Growth growth = posterior.estimate();
        FailureLog log = Estimates.log(module);
        double tested = Math.max(log.end(), module.getHoursTested());
        long planned = module.getPlannedHours().stream()
                .skip(Estimates.closedPhases(module))
                .mapToLong(Long::longValue)
                .sum();
        double end = tested + planned > 0 ? Math.max(tested + planned, 1.1 * tested) : 4 * growth.halfwayHours();
        double[] hours = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> end * step / STEPS)
                .toArray();
        List<Range> band = posterior.band(hours);
        return new ModuleCurve(
                runningTotal(log, growth),
                hours,
                Arrays.stream(hours).map(growth::expectedFailures).toArray(),
                band.stream().mapToDouble(Range::low).toArray(),
                band.stream().mapToDouble(Range::high).toArray(),
                Arrays.stream(hours)
                        .map(Estimates.prior(module)::expectedFailures)
                        .toArray(),
                tested);
    }

    private static List<Point> runningTotal(FailureLog log, Growth growth) {
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        for (Stretch stretch : log.stretches()) {
            Point last = points.getLast();
            double unobserved =
                    stretch.from() > last.hours() ? growth.expectedFailures(last.hours(), stretch.from()) : 0;
            points.add(new Point(stretch.to(), last.failures() + unobserved + stretch.allFailures()));
        }
        return List.copyOf(points);
    }
}
