package org.trda.core.solver.optimal.phases.pricing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.trda.core.linear.Simplex;
import org.trda.core.schedule.Part;
import org.trda.core.solver.Progress;

/**
 * The pricing problem: a part's least priced value within a box, by spatial branch-and-bound. The cell of the lowest
 * {@link CellRelaxation} is narrowed and cut in two, until none can beat the best proposal by more than a tolerance.
 */
final class PartPricing {
    /** The programmes are solved to this share of the tolerance. */
    private static final double PROGRAMME_SHARE = 0.25;

    /** A polish ends once its range has shrunk so many times, or after so many steps. */
    private static final int POLISH_RANGE = 64;

    private static final int POLISH_STEPS = 16;

    /** @param outlines those of the cell that it was cut from, which are kept where a range has not changed */
    private record Cell(Outline[] outlines, Box ranges, long[] guess, double bound, int number) {}

    private final Pool pool;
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

    PartPricing(Pool pool, Prices prices, double tolerance) {
        this.pool = pool;
        this.prices = prices;
        this.tolerance = tolerance;
        part = pool.part();
        box = pool.box();
        best = pool.cheapest(prices);
        value = best.pricedAt(prices);
        closed = value * (1 - Simplex.ROUNDING_MARGIN);
    }

    /** Works until the tolerance is met or the allowance is spent. */
    Quote run(long allowance, Progress progress) {
        if (part.size() > Pool.MOST_MODULES) {
            double corners = prices.risk() * part.problem().evaluate(box.most()).risk()
                    + prices.cost() * part.problem().evaluate(box.least()).cost();
            return new Quote(List.of(pool), value, corners * (1 - Simplex.ROUNDING_MARGIN), allowance);
        }
        TimeModel time = new TimeModel(part, box, prices);
        polish(time);
        Proposal polished = best;
        long limit = work + allowance;
        Dominance dominance = new Dominance(part, box, prices, time);
        Outline[] whole = new Outline[part.size()];
        Arrays.setAll(whole, i -> Outline.of(part, i, box.least()[i], box.most()[i], RiskModel.firstTerm(part)));
        open.add(new Cell(whole, box, best.totals(), Double.NEGATIVE_INFINITY, 0));
        while (!open.isEmpty() && open.element().bound < cutoff() && work < limit) {
            progress.checkCancelled();
            explore(open.remove(), time, dominance);
        }
        if (best != polished) {
            polish(time);
        }
        double bound = Math.max(0, Math.min(Math.min(closed, value), open.isEmpty() ? closed : open.element().bound));
        return new Quote(List.of(pool.with(best, prices)), value, bound, work);
    }

    /**
     * Successive linear programming around the best proposal, in a range that halves whenever it yields nothing. Where the
     * bound rests on a guess, wide cells are too loose to suggest good plans.
     */
    private void polish(TimeModel time) {
        long radius =
                RiskModel.needsGuess(part) ? Arrays.stream(best.totals()).max().orElse(0) / 4 : 0;
        long finest = radius / POLISH_RANGE;
        for (int step = 0; step < POLISH_STEPS && radius > finest; step++) {
            long[] around = best.totals();
            Outline[] outlines = new Outline[part.size()];
            for (int i = 0; i < outlines.length; i++) {
                outlines[i] = Outline.of(
                        part,
                        i,
                        Math.max(box.least()[i], around[i] - radius),
                        Math.min(box.most()[i], around[i] + radius),
                        Term.SAFETY);
            }
            CellRelaxation relaxed = new CellRelaxation(part, prices, time, outlines, around, tolerance / POLISH_RANGE);
            work += relaxed.work();
            radius /= offer(relaxed.proposal()) ? 1 : 2;
        }
    }

    private boolean offer(Proposal proposal) {
        boolean better = proposal.pricedAt(prices) < value;
        if (better) {
            best = proposal;
            value = proposal.pricedAt(prices);
        }
        return better;
    }

    private double cutoff() {
        return value - tolerance;
    }

    private void explore(Cell cell, TimeModel time, Dominance dominance) {
        Outline[] outlines = new Outline[part.size()];
        Arrays.setAll(
                outlines,
                i -> cell.outlines[i].over(
                        part, i, cell.ranges.least()[i], cell.ranges.most()[i]));
        CellRelaxation relaxed = new CellRelaxation(
                part, prices, time, outlines, cell.ranges.nearest(cell.guess, 1), PROGRAMME_SHARE * tolerance);
        work += relaxed.work();
        double bound = Math.max(cell.bound, relaxed.bound());
        if (bound >= cutoff()) {
            closed = Math.min(closed, bound);
            return;
        }
        Proposal proposal = relaxed.proposal();
        offer(proposal);
        int module = relaxed.worstModule(proposal.totals());
        if (bound >= cutoff() || module < 0) {
            closed = Math.min(closed, bound);
            return;
        }
        double worthless = value - tolerance / 2;
        closed = Math.min(closed, worthless);
        Box narrowed = relaxed.narrowed(worthless - relaxed.bound());
        for (Box side : sides(narrowed, module, outlines[module].width(), proposal.totals()[module])) {
            if (dominance.narrow(side)) {
                open.add(new Cell(outlines, side, proposal.totals(), bound, ++cells));
            }
        }
    }

    /** Unless narrowing has halved the module's range, it is cut near the guess, but not near an end. */
    private static List<Box> sides(Box narrowed, int module, long widthBefore, long guess) {
        long least = narrowed.least()[module];
        long most = narrowed.most()[module];
        if (2 * (most - least) <= widthBefore) {
            return List.of(narrowed);
        }
        long cut = Math.clamp(guess, least + (most - least) / 3, most - 1 - (most - least) / 3);
        return List.of(narrowed.with(module, least, cut), narrowed.with(module, cut + 1, most));
    }
}
