package org.trda.core.solver.optimal.subsystem;

import org.trda.core.solver.Progress;

/**
 * A count of the arithmetic done, in units of about one step along a polyline. Limits on effort are set in these units
 * and never in time, so that every machine gives the same plan. Each thread counts in its own.
 */
public final class Work {
    /** The work of turning a risk into a safety. */
    public static final int LEVEL = 8;

    /** The work of a module's reliability and cost. */
    public static final int MODULE = 24;

    private static final long BETWEEN_CHECKS = 100_000;

    private final Progress progress;
    private long done;
    private long nextCheck;

    public Work(Progress progress) {
        this.progress = progress;
    }

    /** Counts work, and every so often looks whether it is cancelled. */
    public void add(long units) {
        done += units;
        if (done >= nextCheck) {
            nextCheck = done + BETWEEN_CHECKS;
            progress.checkCancelled();
        }
    }

    public long done() {
        return done;
    }

    /** A count for another thread. */
    public Work fork() {
        return new Work(progress);
    }
}
