package org.trda.core.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;

/** The faults that a plan is expected to find in each open phase, and to leave: of one module, or of all. */
public final class Faults {
    private final double[] found;
    private double weightedFound;
    private double left;
    private double weightedLeft;
    private boolean endless;

    private Faults(int phases) {
        found = new double[phases];
    }

    /** Of the whole system. */
    public static Faults of(Problem problem, Plan plan) {
        Faults all = new Faults(plan.phaseCount());
        for (int i = 0; i < problem.modules().size(); i++) {
            all.add(problem.modules().get(i), plan, i);
        }
        return all;
    }

    /** Of each module, in the problem's order. */
    public static List<Faults> byModule(Problem problem, Plan plan) {
        List<Faults> each = new ArrayList<>();
        for (ModuleSpec module : problem.modules()) {
            Faults own = new Faults(plan.phaseCount());
            own.add(module, plan, each.size());
            each.add(own);
        }
        return each;
    }

    private void add(ModuleSpec module, Plan plan, int index) {
        long hours = 0;
        for (int phase = 0; phase < found.length; phase++) {
            double inPhase = module.faultsFound(hours, hours + plan.hours(index, phase));
            found[phase] += inPhase;
            weightedFound += module.weight() * inPhase;
            hours += plan.hours(index, phase);
        }
        double own = module.faultsLeft(hours);
        left += own;
        weightedLeft += module.weight() * own;
        endless |= module.growth().a() > 0 && !module.growth().model().hasFiniteFaults();
    }

    public double found(int phase) {
        return found[phase];
    }

    /** In all open phases. */
    public double found() {
        return Arrays.stream(found).sum();
    }

    public double weightedFound() {
        return weightedFound;
    }

    public double left() {
        return left;
    }

    public double weightedLeft() {
        return weightedLeft;
    }

    /** Whether a curve has no total, so that its faults left are counted only up to a horizon. */
    public boolean isEndless() {
        return endless;
    }
}
