package org.trda.core.schedule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.trda.core.analysis.PhaseCutter;
import org.trda.core.experiment.PaperSystem;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.structure.TimeRule;

class SchedulerProperties {
    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void totalsAreFittedIfAndOnlyIfSomePlanHasThem(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = LimitedSystems.draw(random);
        Map<List<Long>, Long> possible = LimitedSystems.everyTotal(problem);
        long[] totals = problem.pins().totals();
        // A random walk along the edge of what fits.
        for (int step = 0; step < 40; step++) {
            Optional<Plan> plan = Scheduler.fit(problem, totals);
            assertEquals(possible.containsKey(LimitedSystems.boxed(totals)), plan.isPresent(), Arrays.toString(totals));
            if (plan.isPresent()) {
                LimitedSystems.assertKeepsPhases(problem, plan.get());
                assertArrayEquals(totals, plan.get().totals());
            }
            int module = random.nextInt(totals.length);
            totals[module] = Math.max(0, totals[module] + (plan.isPresent() ? 1 + totals[module] / 4 : -1));
        }
    }

    @Property(seed = "2", tries = 300, shrinking = ShrinkingMode.OFF)
    void spreadingKeepsTotalsAndLimitsAndAddsNoTime(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = LimitedSystems.draw(random, random.nextInt(2, 9), 400);
        long[] totals = problem.pins().totals();
        Arrays.setAll(totals, i -> totals[i] + random.nextInt(1 + 400 / totals.length));
        Scheduler.fit(problem, totals).ifPresent(plan -> {
            Plan recut = PhaseCutter.recut(
                    problem, plan, random.longs(totals.length, 0, 30).toArray());
            LimitedSystems.assertKeepsPhases(problem, recut);
            assertArrayEquals(totals, recut.totals());
            assertTrue(problem.evaluate(recut).hours() <= problem.evaluate(plan).hours());
        });
    }

    /** Totals that reach only a few hours into the last phase. */
    @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
    void theLastFewHoursAreNotSharedOutInScraps(@ForAll long seed, @ForAll TimeRule rule, @ForAll boolean carryOver) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem paper = PaperSystem.draw(seed);
        long[] totals = random.longs(paper.modules().size(), 20, 2000).toArray();
        long needed = rule.hours(paper.structure(), totals);
        List<Long> phases = new ArrayList<>(Phases.even(needed - random.nextInt(1, 40), random.nextInt(1, 5)));
        phases.add(500L);
        Problem problem =
                new Problem(paper.structure(), paper.modules(), 1, rule, phases, paper.goal()).withCarryOver(carryOver);

        Plan plan = PhaseCutter.cut(problem, totals);

        LimitedSystems.assertKeepsPhases(problem, plan);
        assertArrayEquals(totals, plan.totals());
        assertEquals(needed, problem.evaluate(plan).hours());
        assertFalse(
                Arrays.stream(plan.cells()).flatMapToLong(Arrays::stream).anyMatch(hours -> hours > 0 && hours <= 3),
                plan::toString);
    }
}
