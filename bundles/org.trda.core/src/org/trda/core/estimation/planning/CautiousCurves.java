package org.trda.core.estimation.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trda.core.estimation.posterior.Course;
import org.trda.core.estimation.posterior.Mixture;
import org.trda.core.estimation.posterior.Posterior;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;

/** A problem in which every module turns out badly, by the same rank. Its best plan guards against the least known most. */
final class CautiousCurves {
    private static final int MOST_DRAWS = 1_000;
    private static final int FEWEST_DRAWS = 100;
    private static final int MODULE_DRAWS = 200_000;

    private record Ranked(Course course, double risk) {}

    private CautiousCurves() {}

    /**
     * Gives each module the mean of its courses around a rank.
     *
     * @param share how many of a module's courses end better
     * @param totals the planned hours after which courses are ranked
     */
    static Problem of(Problem problem, List<Posterior> posteriors, double share, long[] totals) {
        int draws = Math.clamp(MODULE_DRAWS / posteriors.size(), FEWEST_DRAWS, MOST_DRAWS);
        double reach = (1 - share) / 2;
        int first = (int) (draws * (share - reach));
        int last = Math.min(draws - 1, (int) (draws * (share + reach)));
        List<ModuleSpec> modules = new ArrayList<>();
        for (ModuleSpec module : problem.modules()) {
            Posterior posterior = posteriors.get(modules.size());
            double end = module.hoursTested() + totals[modules.size()];
            if (posterior.evidence().isCertain()) {
                modules.add(module);
                continue;
            }
            List<Course> ranked = posterior.draws(draws).stream()
                    .map(course -> new Ranked(
                            course, problem.goal().countsFaults() ? course.faultsLeft(end) : course.intensity(end)))
                    .sorted(Comparator.comparingDouble(Ranked::risk))
                    .map(Ranked::course)
                    .toList();
            modules.add(new ModuleSpec(
                    module.name(),
                    Mixture.of(ranked.subList(first, last + 1)).meanCurve(posterior.evidence()),
                    module.cost(),
                    module.hoursTested(),
                    // A least reliability is a limit on the estimate itself.
                    module.minReliability() > 0 ? module.leastHours(problem.missionTime()) : module.minHours(),
                    module.maxHours(),
                    0,
                    module.weight(),
                    module.usage(),
                    module.phases()));
        }
        return problem.withModules(modules);
    }
}
