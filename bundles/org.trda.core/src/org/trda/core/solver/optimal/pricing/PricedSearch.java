package org.trda.core.solver.optimal.pricing;

import java.util.List;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.bound.Offers;
import org.trda.core.solver.optimal.bound.Polytope;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Work;

/** Branch and bound for a group's plan of the least priced value, risk, hours and cost together. */
final class PricedSearch {
    /** A cell with its bound at this search's prices. */
    private record Ranked(Cell cell, double bound) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            return Double.compare(bound, other.bound);
        }
    }

    private final Group group;
    private final BestColumn best;
    private final Measures prices;
    private final Work work;
    private final long stop;
    private final PriorityQueue<Ranked> open = new PriorityQueue<>();

    PricedSearch(Group group, BestColumn best, long allowance, Work work) {
        this.group = group;
        this.best = best;
        this.work = work;
        prices = best.prices;
        stop = work.done() + allowance;
    }

    /**
     * Searches until the bound is within the tolerance of the best plan, or the allowance of work is spent.
     *
     * @param covered all plans that could be better than the first
     * @param cells those that an earlier search left, which cover these, or none; they are replaced by this one's
     */
    Quote run(Region covered, List<Cell> cells) {
        if (cells.isEmpty()) {
            double[] guesses = best.guesses();
            for (Region region : covered.exactCounts()) {
                examine(region, guesses, null, 0);
            }
        }
        for (Cell cell : cells) {
            open.add(new Ranked(cell, cell.boundAt(prices)));
        }
        work.add(2L * Work.LEVEL * cells.size());
        cells.clear();
        double least = Double.POSITIVE_INFINITY;
        while (!open.isEmpty() && open.element().bound < best.wanted() && work.done() <= stop) {
            Ranked lowest = open.remove();
            if (!advance(lowest.cell, lowest.bound)) {
                cells.add(lowest.cell);
                least = Math.min(least, lowest.bound);
            }
        }
        for (Ranked ranked : open) {
            cells.add(ranked.cell);
            least = Math.min(least, ranked.bound);
        }
        return new Quote(best.column, best.value, Math.min(least, best.value * (1 - Relaxation.ROUNDING_MARGIN)));
    }

    /** False for a single plan, whose bound lies under its value by the margin alone. */
    private boolean advance(Cell cell, double bound) {
        if (cell.split.exists() && cell.wasExaminedAt(prices)) {
            for (Region half : cell.region.divide(cell.split)) {
                examine(half, cell.guesses, null, bound);
            }
        } else if (!cell.wasExaminedAt(prices) || cell.region.widestSplit().exists()) {
            examine(cell.region, best.guessesFor(cell), cell.polytope(), bound);
        } else {
            return false;
        }
        return true;
    }

    /** @param known what is known of the region from other prices, if anything */
    private void examine(Region region, double[] firstGuesses, @Nullable Polytope known, double inherited) {
        Offers offers = region.isEmpty() ? null : group.enter(region, work);
        if (offers == null) {
            return;
        }
        Measures low = group.best.measures();
        Polytope polytope = known != null ? known : Polytope.box(low, group.worst.measures());
        double corner = low.pricedAt(prices) * (1 - Relaxation.ROUNDING_MARGIN);
        double[] guesses = firstGuesses.clone();
        Tightening tightening = new Tightening(group, region, offers, best, stop, work);
        Split split = tightening.raise(Math.max(inherited, corner), guesses);
        if (tightening.bound < Double.POSITIVE_INFINITY) {
            open.add(
                    new Ranked(new Cell(region, guesses, polytope, prices, tightening.bound, split), tightening.bound));
        }
    }
}
