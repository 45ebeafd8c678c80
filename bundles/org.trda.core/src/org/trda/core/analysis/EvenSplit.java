package org.trda.core.analysis;

import org.trda.core.problem.Problem;

/** The totals of {@link Splits#even}. */
public final class EvenSplit {
    private EvenSplit() {}

    public static long[] totals(Problem problem, long hours) {
        return Splits.even(problem, hours).totals();
    }
}
