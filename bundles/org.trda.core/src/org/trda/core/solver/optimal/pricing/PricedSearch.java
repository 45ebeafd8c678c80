package org.trda.core.solver.optimal.pricing;

import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.bound.Ascent;
import org.trda.core.solver.optimal.bound.Ascent.Jump;
import org.trda.core.solver.optimal.bound.Offers;
import org.trda.core.solver.optimal.bound.Point;
import org.trda.core.solver.optimal.bound.Polytope;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.bound.Relaxation.Minimum;
import org.trda.core.solver.optimal.bound.Tangent;
import org.trda.core.solver.optimal.local.Rounding;
import org.trda.core.solver.optimal.subsystem.Column;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/** Branch and bound for a group's plan of the least priced value, risk, hours and cost together. */
final class PricedSearch {
    /** A cell's relaxation is solved this often at most. Beyond that, its halves make better use of the work. */
    private static final int TRIES = 40;

    /** A cell with its bound at this search's prices. */
    private record Ranked(Cell cell, double bound) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            return Double.compare(bound, other.bound);
        }
    }

    private final Group group;
    private final Subsystem part;
    private final Region whole;
    private final Measures prices;
    private final double tolerance;
    private final Work work;
    private final Draft draft;
    private final double[] hours;
    private final PriorityQueue<Ranked> open = new PriorityQueue<>();
    private Column best;
    private double bestValue;
    private long stop;

    /** The bound of the region that is being examined. */
    private double bound;

    /** Starts from a plan that the region admits. */
    PricedSearch(Group group, Region region, Quote start, Measures prices, double tolerance, Work work) {
        this.group = group;
        this.prices = prices;
        this.work = work;
        part = group.part;
        whole = region;
        draft = new Draft(part);
        hours = new double[part.size];
        best = start.column();
        bestValue = start.value();
        this.tolerance = Math.max(tolerance, 1000 * Relaxation.ROUNDING_MARGIN * bestValue);
    }

    /**
     * Searches until the bound is within the tolerance of the best plan, or this much work is done.
     *
     * @param covered all plans of the region that could be better than the first
     * @param cells those that an earlier search left, which cover these, or none; they are replaced by this one's
     */
    Quote run(Region covered, List<Cell> cells, long allowance) {
        stop = work.done() + allowance;
        if (cells.isEmpty()) {
            double[] guesses = guessesAtBest();
            for (Region region : covered.exactCounts()) {
                examine(region, guesses, null, 0);
            }
        }
        for (Cell cell : cells) {
            open.add(new Ranked(cell, cell.boundAt(prices)));
        }
        work.add(2L * Work.LEVEL * cells.size());
        cells.clear();
        double least = bestValue * (1 - Relaxation.ROUNDING_MARGIN);
        while (!open.isEmpty() && open.element().bound < wanted() && work.done() <= stop) {
            Ranked lowest = open.remove();
            Cell cell = lowest.cell;
            if (cell.split.exists() && cell.wasExaminedAt(prices)) {
                for (Region half : cell.region.divide(cell.split)) {
                    examine(half, cell.guesses, null, lowest.bound);
                }
            } else if (!cell.wasExaminedAt(prices) || cell.region.widestSplit().exists()) {
                examine(cell.region, guessesFor(cell), cell.polytope(), lowest.bound);
            } else {
                // A single plan, whose bound lies under its value by the margin alone.
                cells.add(cell);
                least = Math.min(least, lowest.bound);
            }
        }
        least = open.isEmpty() ? least : Math.min(least, open.element().bound);
        for (Ranked ranked : open) {
            cells.add(ranked.cell);
        }
        return new Quote(best, bestValue, Math.min(least, bestValue * (1 - Relaxation.ROUNDING_MARGIN)));
    }

    private double wanted() {
        return bestValue - tolerance;
    }

    /** Safety is worth about the same share of what is spent at any prices, so the guess moves with their ratio. */
    private double[] guessesFor(Cell cell) {
        Measures spent = best.measures().with(Measures.Axis.RISK, 0);
        double ratio = prices.risk() / cell.prices.risk() * (spent.pricedAt(cell.prices) / spent.pricedAt(prices));
        double[] guesses = cell.guesses.clone();
        guesses[group.blocks.length] += ratio > 0 && ratio < Double.POSITIVE_INFINITY ? Math.log(ratio) : 0;
        return guesses;
    }

    private double[] guessesAtBest() {
        draft.load(best.hours());
        double[] guesses = new double[group.blocks.length + 1];
        for (int m = 0; m < group.blocks.length; m++) {
            guesses[m] = draft.safety[group.blocks[m]];
        }
        guesses[group.blocks.length] = draft.logOdds(part.root);
        return guesses;
    }

    /** @param known what is known of the region from other prices, if anything */
    private void examine(Region region, double[] firstGuesses, @Nullable Polytope known, double inherited) {
        Offers offers = region.isEmpty() ? null : group.enter(region, work);
        if (offers == null) {
            return;
        }
        Measures low = group.best.measures();
        Polytope polytope = known != null ? known : Polytope.box(low, group.worst.measures());
        double[] guesses = firstGuesses.clone();
        bound = Math.max(inherited, low.pricedAt(prices) * (1 - Relaxation.ROUNDING_MARGIN));
        Split split = bound < wanted() ? tighten(region, offers, guesses) : Split.NONE;
        if (bound < wanted() && !split.exists() && work.done() <= stop) {
            consider(region.least);
            consider(region.nearest(region.most));
            split = new Branching(group, region, prices).dearest(tolerance);
        }
        if (bound < Double.POSITIVE_INFINITY) {
            open.add(new Ranked(new Cell(region, guesses, polytope, prices, bound, split), bound));
        }
    }

    /** Raises the bound by better guesses and closer offers, until that is enough or a split would do more. */
    private Split tighten(Region region, Offers first, double[] guesses) {
        Ascent ascent =
                Ascent.of(part, prices, guesses, group.worst.logOdds(part.root), group.best.logOdds(part.root), work);
        Offers offers = first;
        for (int tries = 1; offers != null; tries++) {
            Tangent tangent = ascent.tangent(offers);
            if (!tangent.isUsable()) {
                return Split.NONE;
            }
            Minimum minimum = Relaxation.minimise(offers, tangent, prices, work);
            bound = minimum.bound() > bound ? minimum.bound() : bound;
            if (bound >= wanted() || tries > 1 && work.done() > stop) {
                return Split.NONE;
            }
            Optional<Point[]> support = ascent.support();
            if (support.isPresent()) {
                realise(support.get(), minimum, wanted() - minimum.bound());
                if (tries < TRIES && refine(minimum)) {
                    offers = group.enter(region, work);
                    continue;
                }
            }
            Point[] real = realise(minimum.points(), minimum, 0);
            if (bound >= wanted()) {
                return Split.NONE;
            }
            if (tries < TRIES && refine(minimum)) {
                offers = group.enter(region, work);
            } else if (!ascent.step(minimum, real, bound, wanted()) || tries >= TRIES) {
                Optional<Jump> jump = ascent.jump();
                Split split = new Branching(group, region, prices).at(minimum, jump, wanted() - bound);
                if (jump.isPresent()) {
                    compromise(jump.get(), minimum);
                }
                return split;
            }
        }
        bound = Double.POSITIVE_INFINITY;
        return Split.NONE;
    }

    private boolean refine(Minimum minimum) {
        return group.refine(wanted() - minimum.bound(), tolerance, Math.max(stop - work.done(), 0) / 2, work);
    }

    /** @param worth the least that a unit of safety counts for: where offers give it away, the tangent puts no weight on it */
    private Point[] realise(Point[] points, Minimum minimum, double worth) {
        Point[] real = new Point[points.length];
        for (int m = 0; m < real.length; m++) {
            real[m] = group.members[m].realise(points[m], minimum.weights()[m].withSafetyAtLeast(worth), hours, work);
        }
        consider(hours);
        return real;
    }

    private void compromise(Jump jump, Minimum minimum) {
        for (int m = 0; m < group.members.length; m++) {
            group.members[m].compromise(
                    jump.from()[m], jump.to()[m], jump.shares()[m], minimum.weights()[m], hours, work);
        }
        consider(hours);
    }

    private void consider(double[] plan) {
        work.add(draft.loadWork());
        if (valueOf(draft.load(plan)) < bestValue + tolerance) {
            Rounding.round(draft, 0);
            double value = valueOf(draft);
            if (value < bestValue && whole.admits(draft.hours)) {
                bestValue = value;
                best = draft.toColumn();
            }
        }
    }

    private double valueOf(Draft plan) {
        return whole.charge(plan.measures(), plan.hours).pricedAt(prices);
    }
}
