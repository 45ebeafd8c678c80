package org.trda.core.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.solver.optimal.SmallSystems;
import org.trda.core.structure.RandomStructures;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/** Synthetic nested systems with windows and pins, small enough to try every value of every cell. */
public final class LimitedSystems {
    /** By the number of modules, the most hours of a phase. */
    private static final int[] PHASE_HOURS = {0, 60, 9, 4, 2};

    private LimitedSystems() {}

    /** Modules "A", "B" and so on with these limits, each with 50 faults and a detection rate of 0.01. */
    public static Problem series(List<Long> phaseHours, PhaseLimits... limits) {
        List<ModuleSpec> modules = new ArrayList<>();
        List<Structure> leaves = new ArrayList<>();
        for (PhaseLimits own : limits) {
            String name = Character.toString('A' + modules.size());
            leaves.add(new Structure.Leaf(modules.size()));
            modules.add(ModuleSpec.of(name, Growth.goelOkumoto(50, 0.01), CostCurve.FREE)
                    .withPhases(own));
        }
        return new Problem(
                new Structure.Series(leaves),
                modules,
                1,
                TimeRule.MAX,
                phaseHours,
                Goal.MOST_RELIABLE,
                true,
                List.of("Unit", "System", "Acceptance"));
    }

    /** Its limits may contradict each other. */
    public static Problem draw(SplittableRandom random) {
        int count = random.nextInt(1, PHASE_HOURS.length);
        return draw(random, count, PHASE_HOURS[count]);
    }

    public static Problem draw(SplittableRandom random, int count, int mostPhaseHours) {
        int phases = random.nextInt(2, 5);
        List<Long> hours = random.longs(phases, mostPhaseHours / 3, mostPhaseHours + 1)
                .boxed()
                .toList();
        List<ModuleSpec> modules = new ArrayList<>();
        while (modules.size() < count) {
            int first = random.nextBoolean() ? 0 : random.nextInt(phases);
            PhaseLimits limits =
                    new PhaseLimits(first, random.nextBoolean() ? phases : random.nextInt(first, phases), Map.of());
            if (random.nextInt(4) == 0) {
                limits = limits.withPin(
                        random.nextInt(first, Math.min(phases, limits.last() + 1)),
                        random.nextInt(mostPhaseHours / count + 2));
            }
            modules.add(SmallSystems.module(random, Math.max(3, 4 * mostPhaseHours / count))
                    .withPhases(limits));
        }
        TimeRule rule = random.nextBoolean() ? TimeRule.MAX : TimeRule.SUM;
        return new Problem(RandomStructures.nested(random, count), modules, 10, rule, hours, Goal.MOST_RELIABLE)
                .withCarryOver(random.nextBoolean());
    }

    /** All totals that some plan within the limits has, each with the fewest hours that it takes. */
    public static Map<List<Long>, Long> everyTotal(Problem problem) {
        int count = problem.modules().size();
        Map<List<Long>, Long> reached = Map.of(boxed(new long[count]), 0L);
        long granted = 0;
        for (int phase = 0; phase < problem.phaseCount(); phase++) {
            granted += problem.phaseHours().get(phase);
            List<long[]> columns = new ArrayList<>();
            list(
                    problem,
                    phase,
                    problem.carryOver() ? granted : problem.phaseHours().get(phase),
                    new long[count],
                    0,
                    columns);
            Map<List<Long>, Long> next = new HashMap<>();
            for (long[] column : columns) {
                long time = problem.timeRule().hours(problem.structure(), column);
                for (Map.Entry<List<Long>, Long> before : reached.entrySet()) {
                    if (before.getValue() + time <= granted) {
                        long[] totals = new long[count];
                        Arrays.setAll(totals, i -> before.getKey().get(i) + column[i]);
                        next.merge(boxed(totals), before.getValue() + time, Math::min);
                    }
                }
            }
            reached = next;
        }
        return reached;
    }

    private static void list(Problem problem, int phase, long room, long[] hours, int module, List<long[]> columns) {
        if (problem.timeRule().hours(problem.structure(), hours) > room) {
            return;
        }
        if (module == hours.length) {
            columns.add(hours.clone());
            return;
        }
        PhaseLimits limits = problem.modules().get(module).phases();
        for (long own = 0; own <= (limits.isInWindow(phase) ? room : 0); own++) {
            if (limits.pins().getOrDefault(phase, own) == own) {
                hours[module] = own;
                list(problem, phase, room, hours, module + 1, columns);
            }
        }
        hours[module] = 0;
    }

    public static List<Long> boxed(long[] totals) {
        return Arrays.stream(totals).boxed().toList();
    }

    /** The outcomes of those totals that keep the modules' own limits. */
    public static List<Outcome> outcomes(Problem problem, Map<List<Long>, Long> everyTotal) {
        long[] least = problem.leastHours();
        List<Outcome> outcomes = new ArrayList<>();
        everyTotal.forEach((boxed, hours) -> {
            long[] totals = boxed.stream().mapToLong(Long::longValue).toArray();
            if (IntStream.range(0, least.length)
                    .allMatch(i -> least[i] <= totals[i]
                            && totals[i] <= problem.modules().get(i).maxHours())) {
                outcomes.add(problem.evaluate(totals).withHours(hours));
            }
        });
        outcomes.sort(Comparator.comparingDouble(Outcome::risk).thenComparingDouble(Outcome::cost));
        return outcomes;
    }

    public static void assertKeepsPhases(Problem problem, Plan plan) {
        long unused = 0;
        for (int phase = 0; phase < problem.phaseCount(); phase++) {
            unused = (problem.carryOver() ? unused : 0)
                    + problem.phaseHours().get(phase)
                    - problem.timeRule().hours(problem.structure(), plan.phase(phase));
            assertTrue(unused >= 0, plan + " overspends " + problem.phaseHours());
            for (int i = 0; i < problem.modules().size(); i++) {
                PhaseLimits limits = problem.modules().get(i).phases();
                assertTrue(plan.hours(i, phase) >= 0, plan::toString);
                if (!limits.isFree(phase)) {
                    assertEquals(limits.pinned(phase), plan.hours(i, phase), plan + " breaks " + limits);
                }
            }
        }
    }

    /** All the limits but the cost cap. */
    public static void assertKeepsLimits(Problem problem, Plan plan) {
        assertKeepsPhases(problem, plan);
        long[] least = problem.leastHours();
        long[] totals = plan.totals();
        for (int i = 0; i < totals.length; i++) {
            assertTrue(
                    least[i] <= totals[i]
                            && totals[i] <= problem.modules().get(i).maxHours(),
                    plan::toString);
        }
    }
}
