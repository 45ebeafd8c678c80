package org.trda.core.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.LimitedSystems;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;

class SplitsTest {
    private static final PhaseLimits ANY = PhaseLimits.NONE;

    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void aSplitKeepsEveryLimitAndItsHours(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = LimitedSystems.draw(random, random.nextInt(1, 8), 300);
        long least;
        try {
            least = problem.evaluate(Feasibility.smallestSchedule(problem)).hours();
        } catch (NoPlanException contradiction) {
            return;
        }
        long hours = random.nextBoolean() ? problem.budget() : random.nextLong(least, problem.budget() + 1);
        Plan plan = Splits.bySize(
                problem, hours, random.doubles(problem.modules().size(), 0, 9).toArray());
        LimitedSystems.assertKeepsLimits(problem, plan);
        assertTrue(problem.evaluate(plan).hours() <= hours);
    }

    @Test
    void modulesThatMustShareAShortPhaseShareItEvenlyAndTheOthersTakeTheRest() {
        PhaseLimits early = new PhaseLimits(0, 0, Map.of());
        Problem problem = LimitedSystems.series(List.of(100L, 500L), early, early, ANY, ANY);
        assertArrayEquals(
                new long[] {50, 50, 250, 250}, Splits.even(problem, 600).totals());
        assertArrayEquals(
                new long[] {25, 75, 100, 400},
                Splits.bySize(problem, 600, new double[] {1, 3, 1, 4}).totals());
    }

    @Test
    void faultsAreFoundPhaseByPhaseAlongTheCurve() {
        Problem problem = LimitedSystems.series(List.of(100L, 200L), ANY, ANY);
        problem = problem.withModules(List.of(
                problem.modules().getFirst(), problem.modules().getLast().withImpact(3, 0.5)));
        Faults faults = Faults.of(problem, new Plan(new long[][] {{100, 0}, {100, 100}}));
        assertEquals(50 * (1 - Math.exp(-1)), faults.found(0), 1e-9);
        assertEquals(50 * (1 - Math.exp(-2)), faults.found(1), 1e-9);
        assertEquals(100, faults.found() + faults.left(), 1e-9);
        assertEquals(50 * Math.exp(-2) + 150 * Math.exp(-1), faults.weightedLeft(), 1e-9);
    }
}
