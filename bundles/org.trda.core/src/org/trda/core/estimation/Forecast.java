package org.trda.core.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Progress;

/**
 * Where the true reliability of a plan may lie, given how little is known of each module. Low and high bound the
 * central 90% interval; all three are logarithms.
 *
 * @param chanceOfTarget the chance that the true reliability reaches the target, where there is one
 */
public record Forecast(
        double lowLogReliability,
        double medianLogReliability,
        double highLogReliability,
        OptionalDouble chanceOfTarget) {
    private static final long SEED = 1;
    private static final int MOST_DRAWS = 4_000;
    private static final int FEWEST_DRAWS = 200;

    /** Large systems get fewer draws, so that the work stays about the same. */
    private static final int MODULE_DRAWS = 1_000_000;

    /**
     * Draws every module's curve from its posterior, independently. The same input gives the same forecast.
     *
     * @param posteriors one for each of the problem's modules
     * @param totals each module's planned hours
     */
    public static Forecast of(
            Problem problem, List<Posterior> posteriors, long[] totals, OptionalDouble target, Progress progress) {
        SplittableRandom random = new SplittableRandom(SEED);
        double[] systems = new double[Math.clamp(MODULE_DRAWS / Math.max(1, totals.length), FEWEST_DRAWS, MOST_DRAWS)];
        double[] logs = new double[totals.length];
        for (int draw = 0; draw < systems.length; draw++) {
            progress.checkCancelled();
            for (int i = 0; i < logs.length; i++) {
                double hours = problem.modules().get(i).hoursTested() + totals[i];
                logs[i] = posteriors.get(i).draw(random).logReliability(hours, problem.missionTime());
            }
            systems[draw] = problem.structure().logReliability(logs);
        }
        Range range = Range.central(systems);
        return new Forecast(range.low(), Range.quantile(systems, 0.5), range.high(), chance(systems, target));
    }

    private static OptionalDouble chance(double[] systems, OptionalDouble target) {
        if (target.isEmpty()) {
            return target;
        }
        double wanted = Math.log(target.getAsDouble());
        return Arrays.stream(systems).map(log -> log >= wanted ? 1 : 0).average();
    }

    /** The chance in words that claim no more than the draws can show: "62%", "under 1%" or "over 99%". */
    public static String chanceText(double chance) {
        if (chance < 0.01) {
            return "under 1%";
        }
        return chance > 0.99 ? "over 99%" : Math.round(100 * chance) + "%";
    }
}
