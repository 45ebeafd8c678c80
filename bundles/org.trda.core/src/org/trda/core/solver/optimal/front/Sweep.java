package org.trda.core.solver.optimal.front;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.solver.Progress;
import org.trda.core.solver.optimal.master.BranchAndPrice;
import org.trda.core.solver.optimal.master.Decomposition;
import org.trda.core.solver.optimal.master.Incumbent;
import org.trda.core.solver.optimal.master.MasterSolution;
import org.trda.core.solver.optimal.subsystem.Effort;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Measures.Axis;
import org.trda.core.solver.optimal.subsystem.Question;
import org.trda.core.solver.optimal.subsystem.Region;

/**
 * Answers a series of like questions quickly and without a proof. Each answer starts from the plans that the others
 * found, and subsystems are asked for new ones only at prices unlike any before.
 */
final class Sweep {
    private static final double PRECISION = 2e-4;

    /** Quotes only have to bring out the kinds of plan; the polish makes them exact. */
    private static final double QUOTE_TOLERANCE = 1e-2;

    private static final long ALLOWANCE = 4_000;

    /** The work that a round of quotes may take in all, however small the system. */
    private static final long ROUND_WORK = 150_000;

    private static final int MOST_QUOTES = 4;

    /** A plan this close to the blend needs no rival. */
    private static final double CLOSE = 3e-3;

    /** A plan this far from the blend lies where the front is not convex, and only branching finds the best there. */
    private static final double FAR = 0.03;

    private final Decomposition decomposition;
    private final List<Measures> quoted;

    Sweep(Decomposition decomposition) {
        this(decomposition, List.of());
    }

    private Sweep(Decomposition decomposition, List<Measures> quoted) {
        this.decomposition = decomposition;
        this.quoted = new ArrayList<>(quoted);
    }

    /** A sweep that knows the same plans, for another thread. */
    Sweep fork() {
        return new Sweep(decomposition.fork(), quoted);
    }

    /**
     * Finds a good plan.
     *
     * @param below the answer under tighter limits, which therefore fits
     * @param near the answer whose prices make the best guess
     */
    Incumbent solve(Question question, Incumbent below, Incumbent near) {
        Incumbent best = new Incumbent(decomposition, question);
        best.offer(below.totals);
        MasterSolution blend = explore(question, decomposition.regions(question), near.prices, near.scale());
        best.prices = blend.prices;
        best.improve(blend.toPlan(CLOSE * blend.value), blend.prices, 0.05, PRECISION);
        if (best.value() > blend.value * (1 + CLOSE)) {
            best.improve(decomposition.drafts(below.totals), below.prices, 0.05, PRECISION);
        }
        if (best.value() > blend.value * (1 + FAR)) {
            new BranchAndPrice(best, Effort.GLANCE).run(Progress.NONE);
        }
        return best;
    }

    private MasterSolution explore(Question question, Region[] regions, Measures guess, double scale) {
        MasterSolution blend = decomposition.blend(question, regions, guess, scale, PRECISION * scale);
        for (int round = 0; round < MOST_QUOTES && isNew(blend.prices, question.unitPrices(blend.value)); round++) {
            quoted.add(blend.prices);
            decomposition.quotes(
                    regions,
                    blend.prices,
                    QUOTE_TOLERANCE * blend.value,
                    Math.max(ALLOWANCE, ROUND_WORK / decomposition.moduleCount()));
            blend = decomposition.blend(question, regions, blend.prices, blend.value, PRECISION * blend.value);
        }
        return blend;
    }

    private boolean isNew(Measures prices, Measures unit) {
        for (Measures known : quoted) {
            if (isAlike(known, prices, unit, Axis.COST) && isAlike(known, prices, unit, Axis.HOURS)) {
                return false;
            }
        }
        return true;
    }

    /** Near prices bring out the same kinds of plan. In a small system one plan matters more, and asking is cheap. */
    private boolean isAlike(Measures known, Measures prices, Measures unit, Axis axis) {
        double smaller = Math.min(known.get(axis), prices.get(axis));
        double alike = Math.clamp(decomposition.moduleCount() / 300.0, 0.1, 0.25);
        return Math.abs(known.get(axis) - prices.get(axis)) <= alike * (smaller + 0.1 * unit.get(axis));
    }
}
