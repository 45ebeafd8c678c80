package org.trda.core.schedule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;

/**
 * A problem with fewer phases and the same plans. A stage is a run of phases in which no window starts or ends and nothing
 * is pinned. Whatever fits its hours can be cut into those phases without loss.
 */
public final class Stages {
    private final Problem whole;
    private final Problem staged;

    /** The first phase of each stage, and then the number of phases. */
    private final int[] starts;

    public Stages(Problem problem) {
        whole = problem;
        int phases = problem.phaseCount();
        NavigableSet<Integer> edges = new TreeSet<>(List.of(0, phases));
        for (ModuleSpec module : problem.modules()) {
            edges.add(Math.clamp(module.phases().first(), 0, phases));
            edges.add(Math.clamp(module.phases().last() + 1L, 0, phases));
            module.phases().pins().keySet().forEach(phase -> edges.addAll(List.of(phase, phase + 1)));
        }
        starts = edges.stream().mapToInt(Integer::intValue).toArray();
        staged = problem.withPhaseHours(IntStream.range(0, starts.length - 1)
                        .mapToObj(stage -> Phases.total(hoursOf(stage)))
                        .toList())
                .withModules(problem.modules().stream()
                        .map(module -> module.withPhases(inStages(module.phases())))
                        .toList());
    }

    private List<Long> hoursOf(int stage) {
        return whole.phaseHours().subList(starts[stage], starts[stage + 1]);
    }

    private PhaseLimits inStages(PhaseLimits limits) {
        Map<Integer, Long> pins = new HashMap<>();
        limits.pins().forEach((phase, hours) -> pins.put(stageOf(phase), hours));
        return new PhaseLimits(stageOf(limits.first()), stageOf(limits.last()), pins);
    }

    /** Phases before the first and after the last fall outside the stages too. */
    private int stageOf(int phase) {
        int found = Arrays.binarySearch(starts, phase);
        return found >= 0 ? found : -found - 2;
    }

    /** The problem whose phases are the stages. */
    public Problem problem() {
        return staged;
    }

    public Plan merge(Plan plan) {
        long[][] hours = new long[staged.phaseCount()][whole.modules().size()];
        for (int phase = 0; phase < plan.phaseCount(); phase++) {
            long[] sums = hours[stageOf(phase)];
            long[] own = plan.phase(phase);
            Arrays.setAll(sums, i -> sums[i] + own[i]);
        }
        return new Plan(hours);
    }

    /** A plan for the stages, spread over the phases. */
    public Plan expand(Plan plan) {
        long[] none = new long[whole.modules().size()];
        long[][] hours = new long[whole.phaseCount()][];
        for (int stage = 0; stage < plan.phaseCount(); stage++) {
            long[][] cut = Scheduler.cut(whole, hoursOf(stage), plan.phase(stage), none);
            System.arraycopy(cut, 0, hours, starts[stage], cut.length);
        }
        return Scheduler.spread(whole, new Plan(hours), none);
    }
}
