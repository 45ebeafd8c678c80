package org.trda.core.estimation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trda.core.analysis.PhaseCutter;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/** Moving hours to learn from into the first phase changes no total and overspends no phase. */
class FrontLoadingProperties {
    private static final int MODULES = 6;

    private static final Structure NESTED = new Structure.Series(List.of(
            new Structure.Leaf(0),
            new Structure.Parallel(
                    1,
                    List.of(
                            new Structure.Leaf(1),
                            new Structure.Series(List.of(new Structure.Leaf(2), new Structure.Leaf(3))))),
            new Structure.Parallel(1, List.of(new Structure.Leaf(4), new Structure.Leaf(5)))));

    @Property(tries = 500, seed = "1")
    void totalsAndPhaseBudgetsHold(@ForAll long seed, @ForAll TimeRule rule) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] totals = random.longs(MODULES, 0, 60).toArray();
        long[] first =
                random.longs(MODULES, -20, 20).map(hours -> Math.max(0, hours)).toArray();
        long budget = rule.hours(NESTED, totals);
        List<ModuleSpec> modules =
                Collections.nCopies(MODULES, ModuleSpec.of("m", Growth.goelOkumoto(9, 0.1), CostCurve.FREE));
        Problem problem =
                new Problem(NESTED, modules, 1, rule, Phases.even(budget, random.nextInt(1, 6)), Goal.MOST_RELIABLE);

        Plan plan = PhaseCutter.cut(problem, totals, first);

        assertArrayEquals(totals, plan.totals());
        for (int phase = 0; phase < plan.phaseCount(); phase++) {
            assertEquals(problem.phaseHours().get(phase), rule.hours(NESTED, plan.phase(phase)));
            assertTrue(Arrays.stream(plan.phase(phase)).allMatch(hours -> hours >= 0));
        }
        if (rule.hours(NESTED, first) <= problem.phaseHours().getFirst()) {
            for (int i = 0; i < MODULES; i++) {
                assertTrue(plan.hours(i, 0) >= Math.min(first[i], totals[i]));
            }
        }
    }
}
