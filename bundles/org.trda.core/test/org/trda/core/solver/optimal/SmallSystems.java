package org.trda.core.solver.optimal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Problem;
import org.trda.core.structure.RandomStructures;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/** Synthetic nested systems with every feature, small enough to list all their plans. */
public final class SmallSystems {
    /** By the number of modules, the largest budget whose plans are quick to list. */
    private static final int[] BUDGETS = {0, 3000, 130, 25, 11, 6, 4};

    private SmallSystems() {}

    /** A problem whose smallest plan fits, with no cap or target yet. */
    public static Problem draw(SplittableRandom random) {
        int count = random.nextInt(1, BUDGETS.length);
        int spare = random.nextInt(BUDGETS[count] / 3, BUDGETS[count] + 1);
        List<ModuleSpec> modules = new ArrayList<>();
        while (modules.size() < count) {
            modules.add(!modules.isEmpty() && random.nextInt(5) == 0 ? modules.getLast() : module(random, spare));
        }
        TimeRule rule = random.nextBoolean() ? TimeRule.MAX : TimeRule.SUM;
        Problem problem =
                new Problem(RandomStructures.nested(random, count), modules, 10, rule, List.of(0L), Goal.MOST_RELIABLE);
        long budget = problem.evaluate(problem.leastHours()).hours() + spare;
        return problem.withPhaseHours(Phases.even(budget, random.nextInt(1, 4)));
    }

    /** One k-of-n group of like modules, each of which a few hours take from hopeless to good. */
    static Problem crowd(SplittableRandom random, int count) {
        TimeRule rule = random.nextBoolean() ? TimeRule.MAX : TimeRule.SUM;
        List<ModuleSpec> modules = new ArrayList<>();
        List<Structure> leaves = new ArrayList<>();
        while (modules.size() < count) {
            leaves.add(new Structure.Leaf(modules.size()));
            Growth growth = Growth.goelOkumoto(random.nextDouble(0.2, 1), random.nextDouble(0.8, 2));
            CostCurve cost = new CostCurve(random.nextDouble(3, 4), 6, 5, random.nextDouble(1), 0);
            boolean twin = !modules.isEmpty() && random.nextInt(6) == 0;
            modules.add(
                    twin
                            ? modules.getLast()
                            : ModuleSpec.of("module", growth, cost).withHours(0, 3));
        }
        Structure group = new Structure.Parallel(random.nextInt(1, count), leaves);
        long budget = rule == TimeRule.MAX ? 3 : random.nextInt(4, 3 * count);
        return new Problem(group, modules, 10, rule, List.of(budget), Goal.MOST_RELIABLE);
    }

    public static ModuleSpec module(SplittableRandom random, int hours) {
        double b = Math.exp(random.nextDouble(0, 3)) / hours;
        double faults = random.nextInt(20) == 0 ? 0 : Math.exp(random.nextDouble(-3, 4)) / (10 * b);
        Growth growth = new Growth(
                GrowthModels.ALL.get(random.nextInt(GrowthModels.ALL.size())), faults, b, random.nextDouble(0.5, 4));
        CostCurve cost = new CostCurve(
                random.nextInt(6) == 0 ? 0 : random.nextDouble(1, 20),
                random.nextDouble(0, 9),
                random.nextDouble(3, 6),
                random.nextInt(3) == 0 ? random.nextDouble(30.0 / hours) : 0,
                0);
        long least = random.nextInt(5) == 0 ? random.nextInt(hours / 3 + 1) : 0;
        long most = random.nextInt(5) == 0 ? least + random.nextInt(hours) : ModuleSpec.UNLIMITED;
        double tested = random.nextInt(3) == 0 ? random.nextDouble(2 / b) : 0;
        double weight = random.nextInt(12) == 0 ? 0 : random.nextDouble(0.2, 5);
        double usage = random.nextInt(3) == 0 ? random.nextInt(5) / 4.0 : 1;
        double floor = random.nextInt(8) == 0
                ? 0.999 * Math.exp(growth.logReliability(tested + Math.min(most, hours / 4), 10))
                : 0;
        return new ModuleSpec("module", growth, cost, tested, least, most, floor).withImpact(weight, usage);
    }

    /** The outcome of every plan within the budget and the modules' limits. */
    public static List<Outcome> everyPlan(Problem problem) {
        List<Outcome> outcomes = new ArrayList<>();
        forEachPlan(problem, totals -> outcomes.add(problem.evaluate(totals)));
        return outcomes;
    }

    static void forEachPlan(Problem problem, Consumer<long[]> visitor) {
        list(problem, problem.leastHours(), 0, visitor);
    }

    private static void list(Problem problem, long[] totals, int module, Consumer<long[]> visitor) {
        if (module == totals.length) {
            visitor.accept(totals);
            return;
        }
        long least = totals[module];
        while (totals[module] <= problem.modules().get(module).maxHours()
                && problem.timeRule().hours(problem.structure(), totals) <= problem.budget()) {
            list(problem, totals, module + 1, visitor);
            totals[module]++;
        }
        totals[module] = least;
    }
}
