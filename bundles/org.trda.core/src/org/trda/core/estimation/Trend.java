package org.trda.core.estimation;

import java.util.List;
import java.util.Optional;
import org.trda.core.text.Figures;

/**
 * The Laplace trend test: how far the mean time of the failures lies from the middle of the log, in standard errors.
 * The statistic is about standard normal where the failure rate is constant, and negative where failures thin out.
 */
public record Trend(double laplace) {
    /** Two-sided, at 5%. */
    private static final double SIGNIFICANT = 1.96;

    /** What the test finds. */
    public enum Verdict {
        GROWTH,
        NONE,
        DECAY
    }

    /** Absent where the log has no failure or a single interval. */
    static Optional<Trend> of(FailureLog log) {
        List<Stretch> stretches = log.stretches();
        if (stretches.isEmpty()) {
            return Optional.empty();
        }
        double total = stretches.stream().mapToDouble(Stretch::hours).sum();
        boolean timed = log.hasFailureTimes();
        double clock = -0.5;
        double offsets = 0;
        double variance = 0;
        for (Stretch stretch : stretches) {
            double width = stretch.hours() / total;
            double middle = clock + width / 2;
            clock += width;
            offsets += stretch.countedFailures() * middle + stretch.timedFailures() * clock;
            variance += width * (middle * middle + (timed ? width * width / 12 : 0));
        }
        long failures = log.failures();
        if (stretches.getLast().endsInFailure()) {
            // The failure that ended the log came at its end by design, not by chance.
            failures--;
            offsets -= clock;
        }
        double statistic = offsets / Math.sqrt(failures * variance);
        return Double.isFinite(statistic) ? Optional.of(new Trend(statistic)) : Optional.empty();
    }

    public Verdict verdict() {
        if (Math.abs(laplace) < SIGNIFICANT) {
            return Verdict.NONE;
        }
        return laplace < 0 ? Verdict.GROWTH : Verdict.DECAY;
    }

    public String sentence() {
        String finding = switch (verdict()) {
            case GROWTH -> "Failures are thinning out";
            case NONE -> "Failures show no clear trend";
            case DECAY -> "Failures are coming faster";
        };
        return finding + " (Laplace test: " + Figures.significant(laplace, 3) + ").";
    }
}
