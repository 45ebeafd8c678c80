package org.trda.bench.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.trda.core.experiment.PaperSystem;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/** Kinds of synthetic system. The first four are series of parallel groups of up to six members. */
public enum Family {
    PAPER("the paper's ranges"),
    WIDE("widely spread parameters"),
    REPLICAS("identical replicas"),
    MIXED("five growth models, rates, limits"),
    VOTING("k-of-n groups"),
    NESTED("freely nested"),
    CROWDED("parallel groups of up to twenty near-equal members");

    private static final int[] SIZES = {10, 20, 30, 50, 100};

    public final String description;

    Family(String description) {
        this.description = description;
    }

    /** The widest gap allowed: the target of 1%, or a limit against getting worse for a family that misses it. */
    double gapLimit() {
        return this == NESTED ? 0.98 : this == CROWDED ? 0.04 : GapBenchmark.TARGET;
    }

    private int mostInSubsystem() {
        return this == CROWDED ? 20 : this == NESTED ? 10 : 6;
    }

    /** A system of 10 to 100 modules under either time rule, its budget anywhere from tight to ample. */
    public Problem draw(int seed) {
        SplittableRandom random = new SplittableRandom(1000L * ordinal() + seed);
        int size = SIZES[seed % SIZES.length];
        TimeRule rule = random.nextInt(3) == 0 ? TimeRule.SUM : TimeRule.MAX;
        List<ModuleSpec> modules = new ArrayList<>();
        Structure structure;
        if (this == PAPER) {
            Problem paper = PaperSystem.draw(seed, size / 10, 0);
            modules.addAll(paper.modules());
            structure = paper.structure();
        } else {
            List<Structure> subsystems = new ArrayList<>();
            while (modules.size() < size) {
                int count = Math.min(size - modules.size(), random.nextInt(1, mostInSubsystem() + 1));
                subsystems.add(group(random, modules, count, true));
            }
            structure = new Structure.Series(subsystems);
        }
        // The hours that bring every module to the same failure rate set the scale of the budget.
        double failures = Math.exp(random.nextDouble(-4, 0.5)) / Math.sqrt(size / 10.0);
        double hours = rule.hours(structure, i -> hoursToReach(modules.get(i), failures));
        long budget = Math.round(hours * (rule == TimeRule.SUM ? 0.3 : this == PAPER ? 0.8 : 0.4));
        long least = rule.hours(
                structure, modules.stream().mapToLong(ModuleSpec::minHours).toArray());
        return new Problem(
                structure, modules, PaperSystem.MISSION_TIME, rule, List.of(least + budget), Goal.MOST_RELIABLE);
    }

    private static double hoursToReach(ModuleSpec module, double failures) {
        double hours = 1;
        while (hours < 20 / module.growth().b() && module.logReliability(hours, PaperSystem.MISSION_TIME) < -failures) {
            hours *= 1.05;
        }
        return hours;
    }

    private Structure group(SplittableRandom random, List<ModuleSpec> modules, int count, boolean parallel) {
        if (count == 1) {
            modules.add(module(random, "M" + modules.size()));
            return new Structure.Leaf(modules.size() - 1);
        }
        List<Structure> members = new ArrayList<>();
        for (int left = count; left > 0; ) {
            int inside = this == NESTED ? random.nextInt(1, Math.min(left, count - 1) + 1) : 1;
            members.add(group(random, modules, inside, !parallel));
            left -= inside;
            if (this == REPLICAS && members.size() > 1) {
                modules.set(modules.size() - 1, modules.get(modules.size() - 2));
            }
        }
        boolean votes = this == VOTING || this == NESTED && random.nextInt(3) == 0;
        return parallel
                ? new Structure.Parallel(votes ? (members.size() + 1) / 2 : 1, members)
                : new Structure.Series(members);
    }

    private ModuleSpec module(SplittableRandom shared, String name) {
        if (this == CROWDED) {
            // The second module of the paper's system is one of its redundant ones.
            return PaperSystem.draw(shared.nextInt()).modules().get(1);
        }
        // Replicas come in three kinds, so that whole subsystems repeat too.
        SplittableRandom random = this == REPLICAS ? new SplittableRandom(shared.nextInt(3)) : shared;
        double a = spread(random, 5, 350);
        double b = spread(random, 5e-4, 2e-2);
        double x = random.nextDouble(1, 20);
        double y = random.nextDouble(2, 9);
        double z = random.nextDouble(3.5, 6);
        if (this != MIXED) {
            return ModuleSpec.of(name, Growth.goelOkumoto(a, b), new CostCurve(x, y, z, 0, 0));
        }
        GrowthModel model = GrowthModels.ALL.get(random.nextInt(GrowthModels.ALL.size()));
        Growth growth = new Growth(model, model.hasFiniteFaults() ? a : a / 50, b, random.nextDouble(0.7, 3));
        long least = random.nextInt(5) == 0 ? random.nextInt(300) : 0;
        return new ModuleSpec(
                name,
                growth,
                new CostCurve(x, y, z, random.nextBoolean() ? random.nextDouble(0.02) : 0, 0),
                random.nextInt(4) == 0 ? random.nextDouble(1 / b) : 0,
                least,
                random.nextInt(5) == 0 ? least + (long) (random.nextDouble(4, 10) / b) : ModuleSpec.UNLIMITED,
                0);
    }

    private static double spread(SplittableRandom random, double from, double to) {
        return Math.exp(random.nextDouble(Math.log(from), Math.log(to)));
    }
}
