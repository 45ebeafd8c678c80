package org.trda.core.solver.optimal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.bound.Envelope;
import org.trda.core.solver.optimal.bound.Offer;
import org.trda.core.solver.optimal.bound.Point;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.bound.Weights;
import org.trda.core.solver.optimal.subsystem.Column;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.solver.optimal.subsystem.Work;

/** What the search has learnt about one subsystem: the plans that have been of use, and the cells that bound the rest. */
public final class PricingProblem {
    /** A mixture uses at most three; the rest spare quotes when prices swing back. */
    private static final int MOST_COLUMNS = 64;

    /** Branching returns only to its last few regions. */
    private static final int MOST_COVERS = 8;

    /** A cover reaches this far past the hours that can pay, so that it still serves when their price falls. */
    private static final double HEADROOM = 1.5;

    /** Once prices have moved by this share, the first splits of a plain group that is slow to close may be the cause. */
    private static final double STALE = 0.3;

    /** The cells that searches of a region left. They cover its plans up to the horizon, in hours. */
    private record Cover(Region region, double horizon, List<Cell> cells, Measures firstPrices) {}

    public final Subsystem part;

    /** The measures of the smallest plan. */
    public final Measures smallest;

    /** The one most lately of use comes last. */
    private final List<Column> columns = new ArrayList<>();

    /** The one most lately of use comes last. */
    private final List<Cover> covers = new ArrayList<>();

    private @Nullable Group group;
    private @Nullable Envelope envelope;

    public PricingProblem(Subsystem part) {
        this.part = part;
        columns.add(new Draft(part).load(part.least).toColumn());
        smallest = columns.getFirst().measures();
    }

    public void remember(Column column) {
        for (int i = columns.size() - 1; i >= 0; i--) {
            Column known = columns.get(i);
            if (known.measures().risk() == column.measures().risk() && Arrays.equals(known.hours(), column.hours())) {
                columns.remove(i);
                break;
            }
        }
        if (columns.size() == MOST_COLUMNS) {
            // The first is the smallest plan, without which a mixture may not fit.
            columns.remove(1);
        }
        columns.add(column.measures().isSame(smallest) ? 0 : columns.size(), column);
    }

    /** The known plans in a region, at least one. */
    public List<Column> columnsIn(Region region) {
        List<Column> admitted = new ArrayList<>(columns.size());
        for (Column column : columns) {
            if (region.admits(column.hours())) {
                admitted.add(column);
            }
        }
        if (admitted.isEmpty()) {
            admitted.add(new Draft(part).load(region.nearest(region.least)).toColumn());
        }
        return admitted;
    }

    /** The best of the known plans, with no bound. */
    public Quote bestKnown(Region region, Measures prices) {
        Column best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Column column : columns) {
            double value = region.charge(column.measures(), column.hours()).pricedAt(prices);
            if (value < least && region.admits(column.hours())) {
                least = value;
                best = column;
            }
        }
        best = best == null ? columnsIn(region).getFirst() : best;
        return new Quote(best, region.charge(best.measures(), best.hours()).pricedAt(prices), 0);
    }

    /** The region's plan of the least value at these prices, and a bound on that value. */
    public Quote quote(Region region, Measures prices, double tolerance, long allowance, Work work) {
        Quote quote = part.kind[part.root] == Kind.MODULE
                ? quoteModule(region, prices, tolerance, work)
                : quoteGroup(region, prices, tolerance, allowance, work);
        remember(quote.column());
        return quote;
    }

    /** Keeps the plans, and lets go of what bounds them. */
    public void forgetBounds() {
        covers.clear();
        group = null;
        envelope = null;
    }

    /** A module alone is least at a vertex of its envelope, which is refined until that is close enough to the truth. */
    private Quote quoteModule(Region region, Measures prices, double tolerance, Work work) {
        Envelope curve = envelope == null ? new Envelope(part, part.root) : envelope;
        envelope = curve;
        Weights weights = Weights.of(prices);
        while (true) {
            Offer offer = curve.between(region.least[part.root], region.most[part.root]);
            Point lowest = offer.point(offer.lowest(weights));
            Point real = curve.truthAt(lowest.hours());
            double bound = weights.value(lowest) * (1 - Relaxation.ROUNDING_MARGIN);
            work.add(2 * Work.MODULE + offer.size());
            if (weights.value(real) - bound <= tolerance || !curve.refine(real.hours())) {
                Column column =
                        new Column(new double[] {real.hours()}, new Measures(real.risk(), real.hours(), real.cost()));
                return new Quote(column, weights.value(real), bound);
            }
            work.add(12 * Work.MODULE);
        }
    }

    private Quote quoteGroup(Region region, Measures prices, double tolerance, long allowance, Work work) {
        Group members = group == null ? new Group(part) : group;
        group = members;
        Quote start = bestKnown(region, prices);
        work.add(Work.MODULE + 2L * columns.size());
        // Beyond these hours, the hours alone are dearer than the best plan.
        double affordable =
                Math.max(0, start.value() * (1 + 1e-9) - prices.cost() * smallest.cost()) / prices.hours() + 2;
        Cover cover =
                coverOf(region, affordable < region.most[part.root] ? affordable : region.most[part.root], prices);
        Quote quote = new PricedSearch(members, new BestColumn(region, start, prices, tolerance, work), allowance, work)
                .run(region.atMost(cover.horizon, part.root), cover.cells);
        Measures moved = prices.minus(cover.firstPrices).abs();
        if (quote.value() - quote.bound() > tolerance
                && part.leaves.length == part.root
                && start.column().measures().pricedAt(moved) > STALE * start.value()) {
            covers.removeLast();
        }
        return quote;
    }

    /** The cells to start a search from: the region's own from before, or those of a region around it, or none. */
    private Cover coverOf(Region region, double hours, Measures prices) {
        Cover around = null;
        for (int i = covers.size() - 1; i >= 0; i--) {
            Cover cover = covers.get(i);
            if (cover.region.mirrors(region)) {
                covers.remove(i);
                if (cover.horizon >= hours) {
                    covers.add(cover);
                    return cover;
                }
            } else if (around == null && cover.horizon >= hours && cover.region.canSeed(region)) {
                around = cover;
            }
        }
        List<Cell> cells = new ArrayList<>();
        double horizon = Math.min(Math.ceil(HEADROOM * hours), region.most[part.root]);
        // Among twins, cells leave out mirror images that a smaller region may need.
        if (around != null && !part.hasTwins()) {
            horizon = around.horizon;
            for (Cell cell : around.cells) {
                Region narrower = cell.region.within(region);
                if (!narrower.isEmpty()) {
                    cells.add(cell.narrowed(narrower));
                }
            }
        }
        if (covers.size() == MOST_COVERS) {
            covers.remove(1);
        }
        covers.add(new Cover(region, horizon, cells, around == null || cells.isEmpty() ? prices : around.firstPrices));
        return covers.getLast();
    }
}
