package org.trda.core.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/** The paper's system: ten modules in five subsystems, with parameters drawn evenly from the ranges of its Table 1. */
public final class PaperSystem {
    public static final long BUDGET = 23_000;

    /** The paper gives none. This one reproduces its one-phase results. */
    public static final double MISSION_TIME = 200;

    private static final int[] SUBSYSTEM_SIZES = {1, 4, 2, 1, 2};

    private PaperSystem() {}

    /** A draw with the paper's budget in one phase. */
    public static Problem draw(long seed) {
        return draw(seed, 1, BUDGET);
    }

    /** This many draws of the five subsystems, all in series. */
    public static Problem draw(long seed, int copies, long budget) {
        SplittableRandom random = new SplittableRandom(seed);
        List<ModuleSpec> modules = new ArrayList<>();
        List<Structure> subsystems = new ArrayList<>();
        while (subsystems.size() < copies * SUBSYSTEM_SIZES.length) {
            int size = SUBSYSTEM_SIZES[subsystems.size() % SUBSYSTEM_SIZES.length];
            List<Structure> members = new ArrayList<>();
            while (members.size() < size) {
                members.add(new Structure.Leaf(modules.size()));
                modules.add(module("M" + (subsystems.size() + 1) + "_" + members.size(), size == 1, random));
            }
            subsystems.add(size == 1 ? members.getFirst() : new Structure.Parallel(1, members));
        }
        return new Problem(
                new Structure.Series(subsystems),
                modules,
                MISSION_TIME,
                TimeRule.MAX,
                List.of(budget),
                Goal.MOST_RELIABLE);
    }

    /** The system whose modules have the fewest faults and the highest detection rates of Table 1. */
    public static Problem kindest() {
        Problem any = draw(0);
        return any.withModules(any.modules().stream()
                .map(module -> module.withGrowth(
                        module.growth().a() < 200 ? Growth.goelOkumoto(30, 6.2e-3) : Growth.goelOkumoto(200, 9e-4)))
                .toList());
    }

    private static ModuleSpec module(String name, boolean alone, SplittableRandom random) {
        Growth growth = alone
                ? Growth.goelOkumoto(random.nextDouble(30, 35), random.nextDouble(5.8e-3, 6.2e-3))
                : Growth.goelOkumoto(random.nextDouble(200, 350), random.nextDouble(3e-4, 9e-4));
        double x = random.nextDouble(3.4, 3.55);
        double y = random.nextDouble(6.0, 6.2);
        double z = alone ? random.nextDouble(4.0, 4.1) : random.nextDouble(4.9, 5.1);
        return ModuleSpec.of(name, growth, new CostCurve(x, y, z, 0, 0));
    }
}
