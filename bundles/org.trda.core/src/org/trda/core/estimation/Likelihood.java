package org.trda.core.estimation;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.special.Gamma;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;

/**
 * The Poisson likelihood of a log under m(t) = a·F(b·t). It splits as ln L = N ln a − a·exposure + pattern, where N is
 * the number of failures and neither exposure nor pattern depends on a. Timed failures add ln λ(t), and a count n adds
 * n ln Δm − ln n!.
 */
final class Likelihood {
    private final GrowthModel model;
    private final Stretch[] withFailures;
    private final Stretch[] unbroken;
    private final long failures;
    private final double logFactorials;

    Likelihood(GrowthModel model, FailureLog log) {
        this.model = model;
        failures = log.failures();
        withFailures = log.stretches().stream()
                .filter(stretch -> stretch.allFailures() > 0)
                .toArray(Stretch[]::new);
        List<Stretch> runs = new ArrayList<>();
        double factorials = 0;
        for (Stretch stretch : log.stretches()) {
            boolean continues = !runs.isEmpty() && runs.getLast().to() == stretch.from();
            double from = continues ? runs.removeLast().from() : stretch.from();
            runs.add(Stretch.counted(from, stretch.to(), 0));
            factorials += Gamma.logGamma(stretch.countedFailures() + 1.0);
        }
        unbroken = runs.toArray(Stretch[]::new);
        logFactorials = factorials;
    }

    long failures() {
        return failures;
    }

    /** The failures expected in the observed hours, per unit of a. */
    double exposure(double b, double shape) {
        double sum = 0;
        for (Stretch run : unbroken) {
            sum += model.between(b * run.from(), b * run.to(), shape);
        }
        return sum;
    }

    /** How well the curve explains when the failures came; −∞ where it cannot. */
    double pattern(double b, double shape) {
        double logB = Math.log(b);
        double sum = -logFactorials;
        for (Stretch stretch : withFailures) {
            long counted = stretch.countedFailures();
            if (counted > 0) {
                sum += counted * logOfNormal(model.between(b * stretch.from(), b * stretch.to(), shape));
            }
            long timed = stretch.timedFailures();
            if (timed > 0) {
                sum += timed * (logB + model.logDensity(b * stretch.to(), shape));
            }
        }
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    double of(Growth growth) {
        return failures * Math.log(growth.a())
                - growth.a() * exposure(growth.b(), growth.shape())
                + pattern(growth.b(), growth.shape());
    }

    /** ln L at the best a for this b and shape, which is N / exposure. */
    double profile(double b, double shape) {
        double value = failures * (Math.log(failures) - logOfNormal(exposure(b, shape)) - 1) + pattern(b, shape);
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }

    /** Subnormal numbers have too few digits left, and their rounding would pass for a better fit. */
    private static double logOfNormal(double share) {
        return share < Double.MIN_NORMAL ? Double.NEGATIVE_INFINITY : Math.log(share);
    }
}
