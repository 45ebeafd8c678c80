package org.trda.core.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.structure.RandomStructures;
import org.trda.core.structure.TimeRule;

class AnalysisProperties {
    private static Problem problem(SplittableRandom random, TimeRule rule) {
        List<ModuleSpec> modules = Stream.generate(() ->
                        ModuleSpec.of("module", Growth.goelOkumoto(random.nextDouble(0.1, 3), 0.005), CostCurve.FREE))
                .limit(random.nextInt(1, 10))
                .toList();
        return new Problem(
                RandomStructures.nested(random, modules.size()), modules, 200, rule, List.of(0L), Goal.MOST_RELIABLE);
    }

    @Property(seed = "7", tries = 500)
    void phasesWasteNoHourFillInOrderAndShareInProportion(@ForAll long seed, @ForAll TimeRule rule) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem whole = problem(random, rule);
        long[] totals = random.longs(whole.modules().size(), 0, random.nextBoolean() ? 4 : 900)
                .toArray();
        long needed = whole.evaluate(totals).hours();
        Problem problem = whole.withPhaseHours(Phases.even(needed + random.nextInt(3) * 100, random.nextInt(1, 9)));
        Plan plan = PhaseCutter.cut(problem, totals);

        assertArrayEquals(totals, plan.totals());
        long left = needed;
        long deferred = 0;
        for (int phase = 0; phase < plan.phaseCount(); phase++) {
            long spent = rule.hours(problem.structure(), plan.phase(phase));
            long full = Math.min(left, deferred + problem.phaseHours().get(phase));
            // A few hours may wait for a last phase that would otherwise get a scrap.
            deferred = full - spent;
            assertTrue(deferred == 0 || deferred > 0 && left - full < 4 && left - spent < 8, plan::toString);
            left -= spent;
        }
        assertEquals(0, left);
        double share = Math.min(1, problem.phaseHours().getFirst() / Math.max(1.0, needed));
        for (int i = 0; i < totals.length; i++) {
            // Rounding moves a share by up to 3 hours, and a scrap by as many again.
            assertEquals(share * totals[i], plan.hours(i, 0), 6);
        }
    }

    @Property(seed = "8", tries = 200)
    void anEvenSplitUsesTheHoursAndDiffersByOneAtMost(@ForAll long seed, @ForAll TimeRule rule) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = problem(random, rule);
        long hours = random.nextInt(5000);
        long[] totals = Splits.even(problem, hours).totals();
        assertEquals(hours, problem.evaluate(totals).hours());
        assertTrue(Arrays.stream(totals).allMatch(total -> totals[0] - total == 0 || totals[0] - total == 1));
    }

    @Property(seed = "9", tries = 300)
    void sensitivitiesAgreeWithChangingEachModule(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = problem(random, TimeRule.MAX);
        long[] totals = random.longs(problem.modules().size(), 0, 500).toArray();
        double reliability = problem.evaluate(totals).reliability();
        Sensitivity sensitivity = Sensitivity.of(problem, totals);
        double weakestMended = with(problem, totals, sensitivity.weakestLink().orElseThrow(), 0);
        for (int i = 0; i < totals.length; i++) {
            Sensitivity.Effect effect = sensitivity.modules().get(i);
            double mended = with(problem, totals, i, 0);
            assertEquals(mended - with(problem, totals, i, -1000), effect.importance(), 1e-12);
            assertEquals(mended - reliability, effect.criticality() * (1 - reliability), 1e-12);
            assertTrue(mended <= weakestMended + 1e-8);
            double later = with(problem, totals, i, problem.modules().get(i).logReliability(totals[i] + 1, 200));
            assertEquals(later - reliability, effect.hourGain(), 1e-12);
            assertEquals(Math.log(later / reliability), effect.hourLogGain(), 1e-12);
        }
    }

    /** The system's reliability where one module's ln r is this. */
    private static double with(Problem problem, long[] totals, int module, double log) {
        double[] logs = new double[totals.length];
        Arrays.setAll(logs, i -> i == module ? log : problem.modules().get(i).logReliability(totals[i], 200));
        return Math.exp(problem.structure().logReliability(logs));
    }
}
