package org.trda.core.estimation.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trda.core.analysis.PhaseCutter;
import org.trda.core.analysis.Sensitivity;
import org.trda.core.estimation.Range;
import org.trda.core.growth.Growth;
import org.trda.core.growth.Remainder;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Solution;
import org.trda.core.text.Figures;

/**
 * Hours to learn from. A plan that is best for the present estimates may leave a module almost untested, and then
 * nothing ever corrects that module's estimate. So each module that matters, and has no data yet, should get in
 * the next phase the hours that are expected to find a share of its faults.
 */
public final class Learning {
    /** Hours that only move into the first phase cost nothing. */
    private static final double FREE_SHARE = 0.2;

    /** Hours that are added are mostly lost. A tenth of the faults already shows whether a spare is worth more. */
    private static final double ADDED_SHARE = 0.1;

    /** The most that a phase sets aside for learning. */
    private static final double SHARE_OF_PHASE = 0.25;

    /** A module matters if, at its worst, it could carry this much of the average module's part in system failures. */
    private static final double SHARE_OF_AVERAGE = 0.1;

    private final Problem problem;
    private final Solution optimum;
    private final long[] wanted;
    private final double shareOfFaults;

    private Learning(Problem problem, double[] doubts, Solution optimum, double shareOfFaults) {
        this.shareOfFaults = shareOfFaults;
        this.problem = problem;
        this.optimum = optimum;
        wanted = new long[doubts.length];
        // What the last phase teaches comes too late.
        if (problem.phaseHours().size() > 1) {
            chooseModules(doubts);
        }
    }

    /**
     * The optimum, its totals untouched, with small totals moved forward and a note on those that are too small.
     *
     * @param doubts for each module, the uncertainty of its guess if it has no data of its own, else 0
     */
    public static Solution withinOptimum(Problem problem, double[] doubts, Solution optimum) {
        return new Learning(problem, doubts, optimum, FREE_SHARE).withinOptimum();
    }

    /** Solves again with the hours to learn from as lower limits. Where they would break the goal, the optimum stands. */
    public static Solution withLowerLimits(Problem problem, double[] doubts, Solution optimum, LowerLimits again) {
        return new Learning(problem, doubts, optimum, ADDED_SHARE).withLowerLimits(again);
    }

    private void chooseModules(double[] doubts) {
        List<Sensitivity.Effect> effects =
                Sensitivity.of(problem, optimum.plan().totals()).modules();
        double[] stakes = new double[wanted.length];
        // The failure rate goes with a·b, whose logarithm has √2 times the spread of each.
        Arrays.setAll(
                stakes, i -> effects.get(i).criticality() * Math.exp(Range.NORMAL_QUANTILE * Math.sqrt(2) * doubts[i]));
        List<Integer> byStake = IntStream.range(0, wanted.length)
                .filter(i -> doubts[i] > 0 && stakes[i] >= SHARE_OF_AVERAGE / wanted.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -stakes[i]))
                .toList();
        double room = SHARE_OF_PHASE * problem.phaseHours().getFirst();
        for (int i : byStake) {
            ModuleSpec module = problem.modules().get(i);
            long hours = Math.min((long) Math.ceil(hoursToLearn(module)), module.maxHours());
            if (module.phases().isFree(0) && hours > optimum.plan().hours(i, 0) && hours <= room) {
                wanted[i] = hours;
                room -= hours;
            }
        }
    }

    private double hoursToLearn(ModuleSpec module) {
        Growth growth = module.growth();
        double early = 0;
        double late = growth.halfwayHours();
        for (int step = 0; step < 16; step++) {
            double middle = (early + late) / 2;
            if (growth.expectedFailures(middle) < shareOfFaults * growth.a()) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return growth.model() instanceof Remainder ? late - module.hoursTested() : late;
    }

    private Solution withinOptimum() {
        List<Integer> starved = starved();
        if (starved.isEmpty()) {
            return frontLoaded(optimum, optimum.notes());
        }
        long most = starved.stream().mapToLong(i -> wanted[i]).max().orElseThrow();
        return frontLoaded(
                optimum,
                with(
                        optimum.notes(),
                        "Little or nothing will be learnt about " + names(starved)
                                + ", which the best plan for these estimates hardly tests. Least hours of "
                                + Figures.hours(most)
                                + (starved.size() > 1 ? " each" : "")
                                + " would check the estimates in the first phase."));
    }

    private Solution withLowerLimits(LowerLimits again) {
        List<Integer> starved = starved();
        if (starved.isEmpty() || optimum.shortfall().isPresent()) {
            return withinOptimum();
        }
        List<ModuleSpec> modules = new ArrayList<>(problem.modules());
        starved.forEach(i -> modules.set(i, modules.get(i).withMinHours(wanted[i])));
        String note =
                "The next phase gives " + names(starved) + " some hours to learn from, since there is no data yet."
                        + " The best plan for the present estimates would not.";
        return again.solve(problem.withModules(modules), optimum)
                .map(limited -> frontLoaded(limited, with(limited.notes(), note)))
                .orElseGet(this::withinOptimum);
    }

    private List<Integer> starved() {
        long[] totals = optimum.plan().totals();
        return IntStream.range(0, wanted.length)
                .filter(i -> totals[i] < wanted[i])
                .boxed()
                .toList();
    }

    private Solution frontLoaded(Solution solution, List<String> notes) {
        boolean moves = Arrays.stream(wanted).anyMatch(hours -> hours > 0);
        Plan plan = moves ? PhaseCutter.recut(problem, solution.plan(), wanted) : solution.plan();
        return solution.withPlan(plan).withNotes(notes);
    }

    private String names(List<Integer> modules) {
        return Names.of(
                modules.stream().map(i -> problem.modules().get(i).name()).toList());
    }

    private static List<String> with(List<String> notes, String note) {
        return Stream.concat(notes.stream(), Stream.of(note)).toList();
    }
}
