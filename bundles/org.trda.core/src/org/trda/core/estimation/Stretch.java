package org.trda.core.estimation;

/**
 * A stretch of observed testing, on the module's own clock.
 *
 * @param failures those at unknown times within it
 * @param endsInFailure whether one more came exactly at its end
 */
public record Stretch(double from, double to, int failures, boolean endsInFailure) {
    public static Stretch counted(double from, double to, int failures) {
        return new Stretch(from, to, failures, false);
    }

    public double hours() {
        return to - from;
    }

    public long allFailures() {
        return failures + (endsInFailure ? 1L : 0L);
    }

    /** The failures whose time is known to be {@link #to}. In a stretch of no length, all are. */
    long timedFailures() {
        return to > from ? allFailures() - failures : allFailures();
    }

    /** The failures whose time is not known. */
    long countedFailures() {
        return allFailures() - timedFailures();
    }
}
