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
    VOTING("k-of-n groups of up to six members"),
    NESTED("freely nested, widely spread parameters"),
    CROWDED("parallel groups of up to twenty near-equal members"),
    NESTED_ALIKE("freely nested, near-equal modules"),
    CROWDED_VOTING("k-of-n groups of up to twenty near-equal members"),
    WIDE_VOTING("k-of-n groups of up to twenty widely spread members");

    private static final int[] SIZES = {10, 20, 30, 50, 100};

    public final String description;

    Family(String description) {
        this.description = description;
    }

    /** Whether its subsystems are plain groups of up to six members, which are held to a closer gap. */
    boolean isPlain() {
        return mostInSubsystem() == 6;
    }

    private boolean nests() {
        return this == NESTED || this == NESTED_ALIKE;
    }

    private int mostInSubsystem() {
        return nests() ? 14 : this == CROWDED || this == CROWDED_VOTING || this == WIDE_VOTING ? 20 : 6;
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
        if (seed % 2 == 1 && !isPlain() && this != CROWDED) {
            modules.replaceAll(module -> withRate(module, random));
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
            int inside = nests() ? random.nextInt(1, Math.min(left, count - 1) + 1) : 1;
            members.add(group(random, modules, inside, !parallel));
            left -= inside;
            if (this == REPLICAS && members.size() > 1) {
                modules.set(modules.size() - 1, modules.get(modules.size() - 2));
            }
        }
        int needed = needed(random, members.size());
        return parallel ? new Structure.Parallel(needed, members) : new Structure.Series(members);
    }

    private int needed(SplittableRandom random, int members) {
        return switch (this) {
            case VOTING -> (members + 1) / 2;
            case NESTED, NESTED_ALIKE -> random.nextInt(3) == 0 ? random.nextInt(2, Math.max(members, 3)) : 1;
            case CROWDED_VOTING, WIDE_VOTING -> random.nextInt(1, members + 1);
            case PAPER, WIDE, REPLICAS, MIXED, CROWDED -> 1;
        };
    }

    /** In every other system of the nested and the wide k-of-n kinds, an hour has a cost too. */
    private ModuleSpec withRate(ModuleSpec module, SplittableRandom random) {
        CostCurve cost = module.cost();
        double rate =
                this == NESTED || this == WIDE_VOTING ? random.nextDouble(1e-3, 1e-2) : random.nextDouble(1e-4, 3e-4);
        return module.withCost(new CostCurve(cost.x(), cost.y(), cost.z(), rate, 0));
    }

    private ModuleSpec module(SplittableRandom shared, String name) {
        if (this == CROWDED || this == NESTED_ALIKE || this == CROWDED_VOTING) {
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
