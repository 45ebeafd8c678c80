package org.trda.core.analysis;

import java.util.Arrays;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;

/**
 * The plans of someone without a tool. Each is the largest of its kind that fits in so many hours under the time rule,
 * with every module moved into its limits. The first modules take the odd hours. The cost cap plays no part.
 */
public final class Splits {
    private Splits() {}

    /** The same hours for every module. */
    public static Plan even(Problem problem, long hours) {
        double[] sizes = new double[problem.modules().size()];
        Arrays.fill(sizes, 1);
        return bySize(problem, hours, sizes);
    }

    /** Hours in proportion to these sizes, which are in the modules' order and never negative. */
    public static Plan bySize(Problem problem, long hours, double[] sizes) {
        Problem loose = problem.withoutPhaseLimits();
        long[] least = loose.leastHours();
        double smallest = Arrays.stream(sizes).filter(size -> size > 0).min().orElse(1);
        double fits = 0;
        double tooMany = (Math.max(hours, 0) + 1) / smallest;
        for (double middle = tooMany / 2; fits < middle && middle < tooMany; middle = (fits + tooMany) / 2) {
            if (problem.timeRule().hours(problem.structure(), dealt(loose, least, sizes, middle)) <= hours) {
                fits = middle;
            } else {
                tooMany = middle;
            }
        }
        return PhaseCutter.cut(problem, dealt(loose, least, sizes, fits));
    }

    /** Each module rounds up at a fraction of its own, so that equal ones take their next hours in turn. */
    private static long[] dealt(Problem problem, long[] least, double[] sizes, double hoursPerSize) {
        long[] totals = new long[least.length];
        Arrays.setAll(totals, i -> {
            long share = (long) (hoursPerSize * sizes[i] + 1 - (i + 0.5) / least.length);
            return Math.min(Math.max(share, least[i]), problem.modules().get(i).maxHours());
        });
        return totals;
    }
}
