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
 * Finds the plans under many caps quickly. Each starts from the plans that the others found, and subsystems are asked
 * for new ones only at prices unlike any before.
 */
final class Sweep {
    /** Closer plans look the same on a chart. */
    private static final double PRECISION = 1e-3;

    /** Quotes only have to bring out the kinds of plan; the polish makes them exact. */
    private static final double QUOTE_TOLERANCE = 0.05;

    /** The work that a quote may take for each module: enough for a plain group. */
    private static final long ALLOWANCE = 20_000;

    /** Later caps make up for what these rounds leave. */
    private static final int MOST_QUOTES = 2;

    /** Prices within this share of each other bring out the same kinds of plan. */
    private static final double ALIKE = 0.8;

    /** A plan this close to the mixture needs no rival. */
    private static final double CLOSE = 5e-3;

    /** A plan this far from the mixture lies where the front is not convex, and only branching finds the best there. */
    private static final double FAR = 0.03;

    private final Decomposition decomposition;
    private final Question widest;
    private final Region[] regions;
    private final RiskBounds bounds;
    private final List<Measures> quoted = new ArrayList<>();

    /** @param widest the question of the highest cap, whose regions then serve for all */
    Sweep(Decomposition decomposition, Question widest, RiskBounds bounds) {
        this.decomposition = decomposition;
        this.widest = widest;
        this.bounds = bounds;
        regions = decomposition.regions(widest);
    }

    /**
     * Finds a good plan.
     *
     * @param below a cheaper plan, which therefore fits
     * @param near the plan whose prices make the best guess
     */
    Stop solve(double cap, Stop below, Stop near) {
        Incumbent best = start(cap, below);
        MasterSolution blend = explore(best.question, near.prices(), widest.scale(Measures.of(near.outcome())));
        best.prices = blend.prices;
        best.improve(blend.toPlan(CLOSE * blend.value), blend.prices, 0.05, PRECISION);
        if (best.value() > blend.value * (1 + CLOSE)) {
            best.improve(decomposition.drafts(below.totals()), below.prices(), 0.05, PRECISION);
        }
        return best.value() > blend.value * (1 + FAR) ? search(best, cap, Effort.GLANCE) : Stop.of(best, cap);
    }

    /** A plan at least as good for the same cost, with a bound of its own. */
    Stop prove(Stop plan, Effort effort) {
        Incumbent best = start(plan.outcome().cost(), plan);
        best.prices = plan.prices();
        return search(best, plan.outcome().cost(), effort);
    }

    private Incumbent start(double cap, Stop known) {
        Incumbent best = new Incumbent(decomposition, decomposition.mostReliable(decomposition.problem.budget(), cap));
        best.offer(known.totals(), known.outcome());
        return best;
    }

    private Stop search(Incumbent best, double cap, Effort effort) {
        bounds.add(new BranchAndPrice(best, effort).run(Progress.NONE), cap);
        return Stop.of(best, cap);
    }

    /** Whether no mixture of the known plans does much better for the same cost, by the plan's prices. */
    boolean isClose(Stop plan) {
        Measures used =
                Measures.of(plan.outcome()).with(Axis.HOURS, widest.limits().hours());
        return used.pricedAt(plan.prices()) - decomposition.knownValue(regions, plan.prices()) <= CLOSE * used.risk();
    }

    private MasterSolution explore(Question question, Measures guess, double scale) {
        MasterSolution blend = decomposition.blend(question, regions, guess, scale, PRECISION * scale);
        for (int round = 0; round < MOST_QUOTES && isNew(blend.prices, question.unitPrices(blend.value)); round++) {
            quoted.add(blend.prices);
            bounds.add(
                    decomposition.quotes(regions, blend.prices, QUOTE_TOLERANCE * blend.value, ALLOWANCE),
                    blend.prices,
                    widest.limits());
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

    private static boolean isAlike(Measures known, Measures prices, Measures unit, Axis axis) {
        double smaller = Math.min(known.get(axis), prices.get(axis));
        return Math.abs(known.get(axis) - prices.get(axis)) <= ALIKE * (smaller + 0.1 * unit.get(axis));
    }
}
