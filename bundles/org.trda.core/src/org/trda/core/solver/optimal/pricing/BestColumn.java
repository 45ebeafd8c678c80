package org.trda.core.solver.optimal.pricing;

import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.local.Rounding;
import org.trda.core.solver.optimal.subsystem.Column;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/** The plan of the least priced value that a search of a region has found. */
final class BestColumn {
    final Measures prices;
    final double tolerance;
    Column column;
    double value;

    private final Region region;
    private final Draft draft;
    private final Work work;

    /** Starts from a plan that the region admits. */
    BestColumn(Region region, Quote start, Measures prices, double tolerance, Work work) {
        this.region = region;
        this.prices = prices;
        this.work = work;
        draft = new Draft(region.part);
        column = start.column();
        value = start.value();
        this.tolerance = Math.max(tolerance, 1000 * Relaxation.ROUNDING_MARGIN * value);
    }

    /** The bound at which a cell needs no more work. */
    double wanted() {
        return value - tolerance;
    }

    /** Keeps the plan with these hours, which need not be whole, if it is better once rounded. */
    void consider(double[] hours) {
        work.add(draft.loadWork());
        if (valueOf(draft.load(hours)) < value + tolerance) {
            double[] whole = hours.clone();
            Rounding.round(region.part, whole, 0);
            double rounded = valueOf(draft.load(whole));
            if (rounded < value && region.admits(draft.hours)) {
                value = rounded;
                column = draft.toColumn();
            }
        }
    }

    private double valueOf(Draft plan) {
        return region.charge(plan.measures(), plan.hours).pricedAt(prices);
    }

    /** The guesses of an {@link Ascent} that fit this plan. */
    double[] guesses() {
        Subsystem part = region.part;
        int[] members = part.members[part.root];
        draft.load(column.hours());
        double[] guesses = new double[members.length + 1];
        for (int m = 0; m < members.length; m++) {
            guesses[m] = draft.safety[members[m]];
        }
        guesses[members.length] = draft.logOdds(part.root);
        return guesses;
    }

    /** Safety is worth about the same share of what is spent at any prices, so a cell's guess moves with their ratio. */
    double[] guessesFor(Cell cell) {
        Measures spent = column.measures().with(Measures.Axis.RISK, 0);
        double ratio = prices.risk() / cell.prices.risk() * (spent.pricedAt(cell.prices) / spent.pricedAt(prices));
        double[] guesses = cell.guesses.clone();
        guesses[guesses.length - 1] += ratio > 0 && ratio < Double.POSITIVE_INFINITY ? Math.log(ratio) : 0;
        return guesses;
    }
}
