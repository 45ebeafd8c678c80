package org.trda.core.estimation.planning;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Solution;

/**
 * Hours for the modules that show no growth yet. Their curves are nearly flat, so the best plan for the estimates may pass
 * them over, though they are the ones that need testing. Each gets at least half of its part in today's failures, as a part
 * of the plan's hours.
 */
public final class NoGrowth {
    private static final double SHARE_OF_PART = 0.5;

    private NoGrowth() {}

    /** What to tell the user of these modules, at least one. */
    public static String warning(List<String> names) {
        return Names.of(names)
                + (names.size() == 1
                        ? " shows no growth yet: its failures are not thinning out, so its end is not in sight."
                        : " show no growth yet: their failures are not thinning out, so their end is not in sight.");
    }

    /**
     * The problem with those hours as lower limits; the same object where the optimum gives them anyway.
     *
     * @param modules the indices of those that are to get hours
     */
    public static Problem withLeastHours(Problem problem, List<Integer> modules, Solution optimum) {
        double all = problem.modules().stream()
                .mapToDouble(module -> harm(problem, module))
                .sum();
        long[] totals = optimum.plan().totals();
        List<ModuleSpec> limited = new ArrayList<>(problem.modules());
        boolean binds = false;
        for (int i : modules) {
            ModuleSpec module = limited.get(i);
            long wanted = Math.round(SHARE_OF_PART * optimum.outcome().hours() * harm(problem, module) / all);
            long hours = Math.min(wanted, Math.min(module.maxHours(), problem.mostHours(module.phases())));
            limited.set(i, module.withMinHours(Math.max(hours, module.minHours())));
            binds |= hours > totals[i];
        }
        return binds ? problem.withModules(limited) : problem;
    }

    private static double harm(Problem problem, ModuleSpec module) {
        double impact = problem.goal().countsFaults() ? module.weight() : module.usage();
        return -impact * module.growth().logReliability(module.hoursTested(), 1);
    }
}
