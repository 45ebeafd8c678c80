package org.trda.core.estimation.posterior;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;

/**
 * Cuts a log into about 16 counts of equal length, or fewer where its rows are longer. A burst then means the same
 * whether the log has failure times, days or phases, and a long log costs no more than a short one.
 */
final class Bins {
    private static final int MOST = 16;
    private static final double ROUNDING = 1e-9;

    /** A count, which may exceed what a {@link Stretch} holds. */
    record Bin(double from, double to, double failures) {
        double middle() {
            return (from + to) / 2;
        }
    }

    private final List<Bin> closed = new ArrayList<>();
    private final double width;
    private double from;
    private double to;
    private double failures;

    private Bins(double width) {
        this.width = width;
    }

    static List<Bin> of(FailureLog log) {
        Bins bins = new Bins(log.hours() / MOST);
        boolean timed = log.hasFailureTimes();
        for (Stretch stretch : log.stretches()) {
            bins.add(stretch, timed && stretch.failures() == 0);
        }
        bins.close();
        if (bins.failures > 0 && !bins.closed.isEmpty()) {
            Bin last = bins.closed.removeLast();
            bins.closed.add(new Bin(last.from, last.to, last.failures + bins.failures));
        }
        return List.copyOf(bins.closed);
    }

    private void add(Stretch stretch, boolean divisible) {
        if (stretch.from() > to) {
            close();
            from = stretch.from();
            to = from;
        }
        while (divisible && from + width > from && stretch.to() > from + width * (1 + ROUNDING)) {
            to = Math.max(to, from + width);
            close();
        }
        boolean full = to - from >= width * (1 - ROUNDING);
        // A long count, such as a phase, does not swallow a start that could stand by itself.
        boolean outweighed = !divisible && stretch.hours() >= width && to - from >= width / 4;
        if (stretch.hours() > 0 && (full || outweighed)) {
            close();
        }
        to = stretch.to();
        failures += stretch.allFailures();
    }

    /** Failures in no time at all wait for the next bin, or join the last. */
    private void close() {
        if (to > from) {
            closed.add(new Bin(from, to, failures));
            from = to;
            failures = 0;
        }
    }
}
