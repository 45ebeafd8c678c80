package org.trda.core.solver;

import java.util.concurrent.CancellationException;

/** Where long work reports how far it is, and learns that it should stop. Any thread may call it. */
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    /** Reports the share of the work that is done, from 0 to 1. */
    default void reached(double share) {
        // Most callers only need to cancel.
    }

    /** Throws {@link CancellationException} once the work is cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** The progress of a step that covers this stretch of the whole. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }

            @Override
            public void reached(double share) {
                whole.reached(from + share * (to - from));
            }
        };
    }
}
