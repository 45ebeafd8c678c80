package org.trda.core.solver.optimal.phases;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.trda.core.linear.Simplex;
import org.trda.core.schedule.Part;

/**
 * The pricing problem: a part's least priced value within a box, by spatial branch-and-bound. The cell of the lowest
 * {@link CellRelaxation} is narrowed and cut in two, until none can beat the best proposal by more than a tolerance.
 */
final class PartPricing {
    /** A larger part is too much for a dense programme in every cell. It is bounded by its box's corners. */
    static final int MOST_MODULES = Long.SIZE;

    /** The programmes are solved to this share of the tolerance. */
    private static final double PROGRAMME_SHARE = 0.25;

    private record Cell(Outline[] outlines, long[] guess, double bound, int number) {}

    private final Part part;
    private final Box box;
    private final Prices prices;
    private final double tolerance;
    private final PriorityQueue<Cell> open =
            new PriorityQueue<>(Comparator.comparingDouble(Cell::bound).thenComparingInt(cell -> -cell.number));
    private Proposal best;
    private double value;
    private int cells;
    private long work;

    /** The lowest bound of the cells that were closed. */
    private double closed;

    /** @param known a proposal in the box, to beat */
    PartPricing(Part part, Box box, Prices prices, Proposal known, double tolerance) {
        this.part = part;
        this.box = box;
        this.prices = prices;
        this.tolerance = tolerance;
        best = known;
        value = known.pricedAt(prices);
        closed = value * (1 - Simplex.ROUNDING_MARGIN);
    }

    /** Works until the tolerance is met or the allowance is spent, and returns a bound on the priced value. */
    double run(long allowance) {
        if (part.size() > MOST_MODULES) {
            double corners = prices.risk() * part.problem().evaluate(box.most()).risk()
                    + prices.cost() * part.problem().evaluate(box.least()).cost();
            return corners * (1 - Simplex.ROUNDING_MARGIN);
        }
        TimeModel time = new TimeModel(part, box, prices);
        Outline[] whole = new Outline[part.size()];
        Arrays.setAll(whole, i -> Outline.of(part, i, box.least()[i], box.most()[i], RiskModel.firstTerm(part)));
        open.add(new Cell(whole, best.totals(), Double.NEGATIVE_INFINITY, 0));
        while (!open.isEmpty() && open.element().bound < cutoff() && work < allowance) {
            explore(open.remove(), time);
        }
        return Math.max(0, Math.min(closed, open.isEmpty() ? closed : open.element().bound));
    }

    private double cutoff() {
        return value - tolerance;
    }

    private void explore(Cell cell, TimeModel time) {
        long[] guess = new long[part.size()];
        Arrays.setAll(
                guess,
                i -> Math.clamp(
                        cell.guess[i],
                        cell.outlines[i].first().hours(),
                        cell.outlines[i].last().hours()));
        CellRelaxation relaxed =
                new CellRelaxation(part, prices, time, cell.outlines, guess, PROGRAMME_SHARE * tolerance);
        work += relaxed.work();
        double bound = Math.max(cell.bound, relaxed.bound());
        if (bound >= cutoff()) {
            closed = Math.min(closed, bound);
            return;
        }
        Proposal proposal = relaxed.proposal();
        if (proposal.pricedAt(prices) < value) {
            best = proposal;
            value = proposal.pricedAt(prices);
        }
        int module = relaxed.worstModule(proposal.totals());
        if (bound >= cutoff() || module < 0) {
            closed = Math.min(closed, bound);
        } else {
            divide(new Cell(cell.outlines, proposal.totals(), bound, 0), relaxed, module);
        }
    }

    /** Narrows every range. Unless that halves this module's, it is cut near the guess, but not near an end. */
    private void divide(Cell cell, CellRelaxation relaxed, int module) {
        Outline[] narrowed = new Outline[part.size()];
        double worthless = value - tolerance / 2;
        Arrays.setAll(narrowed, i -> relaxed.narrowed(i, worthless - relaxed.bound()));
        closed = Math.min(closed, worthless);
        Outline range = narrowed[module];
        if (2 * range.width() <= cell.outlines[module].width()) {
            open.add(new Cell(narrowed, cell.guess, cell.bound, ++cells));
            return;
        }
        long least = range.first().hours();
        long most = range.last().hours();
        long cut = Math.clamp(cell.guess[module], least + range.width() / 3, most - 1 - range.width() / 3);
        for (long[] ends : new long[][] {{least, cut}, {cut + 1, most}}) {
            Outline[] side = narrowed.clone();
            side[module] = Outline.of(part, module, ends[0], ends[1], range.term);
            open.add(new Cell(side, cell.guess, cell.bound, ++cells));
        }
    }

    Proposal best() {
        return best;
    }

    long work() {
        return work;
    }
}
