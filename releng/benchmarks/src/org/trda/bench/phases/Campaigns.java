package org.trda.bench.phases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.structure.Structure;

/** Gives synthetic systems uneven phases, windows, pins and weights. */
final class Campaigns {
    private static final int MOST_PHASES = 6;
    private static final int MOST_PINS = 3;

    private Campaigns() {}

    /** The same modules, all in series. Without redundancy they need more hours. */
    static Problem inSeries(Problem problem) {
        List<Structure> leaves = IntStream.range(0, problem.modules().size())
                .<Structure>mapToObj(Structure.Leaf::new)
                .toList();
        return problem.withSystem(new Structure.Series(leaves), problem.modules())
                .withPhaseHours(List.of(4 * problem.budget()));
    }

    /** Draws limits until they do not contradict each other. Two modules in three get a window. */
    static Problem limit(Problem problem, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        while (true) {
            Problem limited = draw(problem, random);
            try {
                Feasibility.smallestPlan(limited);
                return limited;
            } catch (NoPlanException contradiction) {
                // Another draw.
            }
        }
    }

    private static Problem draw(Problem problem, SplittableRandom random) {
        int phases = random.nextInt(2, MOST_PHASES + 1);
        List<Long> shares = random.longs(phases, 100, 1000).boxed().toList();
        List<ModuleSpec> modules = new ArrayList<>();
        for (ModuleSpec module : problem.modules()) {
            int one = random.nextInt(phases);
            int other = random.nextInt(phases);
            PhaseLimits window = switch (random.nextInt(6)) {
                case 0 -> new PhaseLimits(one, phases, Map.of());
                case 1, 2 -> new PhaseLimits(0, one / 2, Map.of());
                case 3 -> new PhaseLimits(Math.min(one, other), Math.max(one, other), Map.of());
                default -> PhaseLimits.NONE;
            };
            modules.add(module.withPhases(window).withImpact(random.nextInt(1, 6), 1));
        }
        for (int pins = random.nextInt(MOST_PINS + 1); pins > 0; pins--) {
            int index = random.nextInt(modules.size());
            ModuleSpec module = modules.get(index);
            long hours = random.nextInt(3) == 0 ? 0 : random.nextLong(4, 5 + problem.budget() / modules.size());
            modules.set(index, module.withPhases(module.phases().withPin(random.nextInt(phases), hours)));
        }
        return problem.withModules(modules)
                .withPhaseHours(Phases.scaled(shares, problem.budget()))
                .withCarryOver(random.nextBoolean());
    }
}
