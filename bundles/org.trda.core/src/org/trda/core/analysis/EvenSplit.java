package org.trda.core.analysis;

import java.util.Arrays;
import org.trda.core.problem.Problem;

/** The plan of someone without a tool: the same hours for every module. */
public final class EvenSplit {
    private EvenSplit() {}

    /**
     * The largest equal totals that fit in these hours under the time rule, each moved into its module's limits. The
     * first modules take the odd hours. The cost cap plays no part.
     */
    public static long[] totals(Problem problem, long hours) {
        long[] least = problem.leastHours();
        long fits = 0;
        long tooMany = Math.max(hours, 0) * least.length + 1;
        while (tooMany - fits > 1) {
            long middle = (fits + tooMany) / 2;
            if (problem.timeRule().hours(problem.structure(), dealt(problem, least, middle)) <= hours) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        return dealt(problem, least, fits);
    }

    /** The totals after dealing out this many single hours in turn. */
    private static long[] dealt(Problem problem, long[] least, long count) {
        long[] totals = new long[least.length];
        Arrays.setAll(totals, i -> {
            long share = count / least.length + (i < count % least.length ? 1 : 0);
            return Math.min(Math.max(share, least[i]), problem.modules().get(i).maxHours());
        });
        return totals;
    }
}
