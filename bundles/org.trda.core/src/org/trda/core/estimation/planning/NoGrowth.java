package org.trda.core.estimation.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trda.core.estimation.posterior.Evidence;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Solution;

/**
 * Hours for the modules that show no growth yet, or have too few failures to show any. Their curves are nearly flat, so the
 * best plan for the estimates may give all hours to one or two. Each gets at least half of its part in today's failures, as
 * a part of the plan's hours.
 */
public final class NoGrowth {
    private static final double SHARE_OF_PART = 0.5;

    /** Fewer hours are not worth setting up a test. */
    private static final long LEAST_HOURS = 4;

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
     * @param needed by index, the evidence on each module that the goal cannot do without
     */
    public static Problem withLeastHours(Problem problem, Map<Integer, Evidence> needed, Solution optimum) {
        double all = problem.modules().stream()
                .mapToDouble(module -> harm(problem, module))
                .sum();
        double shared = SHARE_OF_PART * optimum.outcome().hours();
        long flat = needed.values().stream().filter(Evidence::showsNoGrowth).count();
        long[] totals = optimum.plan().totals();
        List<ModuleSpec> limited = new ArrayList<>(problem.modules());
        boolean binds = false;
        for (int i = 0; i < totals.length; i++) {
            Evidence evidence = needed.get(i);
            ModuleSpec module = limited.get(i);
            if (evidence == null || evidence.isCertain() || !(harm(problem, module) > 0)) {
                continue;
            }
            long wanted = (long) (shared * harm(problem, module) / all);
            if (evidence.showsNoGrowth()) {
                wanted = Math.max(wanted, Math.min(LEAST_HOURS, (long) (shared / flat)));
            } else if (wanted < LEAST_HOURS || !evidence.log().lacksClearGrowth()) {
                continue;
            }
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
