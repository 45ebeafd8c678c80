package org.trda.core.solver.optimal.pricing;

import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.trda.core.solver.optimal.bound.Ascent;
import org.trda.core.solver.optimal.bound.Ascent.Jump;
import org.trda.core.solver.optimal.bound.BracketAscent;
import org.trda.core.solver.optimal.bound.DampedAscent;
import org.trda.core.solver.optimal.bound.Envelope;
import org.trda.core.solver.optimal.bound.Relaxation;
import org.trda.core.solver.optimal.bound.RiskTable;
import org.trda.core.solver.optimal.bound.Weights;
import org.trda.core.solver.optimal.subsystem.Column;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.solver.optimal.subsystem.Work;

/** Branch and bound for one subsystem's plan of the least priced value, risk, hours and cost together. */
public final class PricedSearch {
    /** How often one region's relaxation is solved at most. */
    private static final int TRIES = 40;

    /**
     * The best plan found.
     *
     * @param bound no plan in the region has a lower priced value
     */
    public record Quote(Column column, double value, double bound) {}

    /** A cell with its bound at this search's prices. */
    private record Ranked(Cell cell, double bound) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            return Double.compare(bound, other.bound);
        }
    }

    private final Subsystem part;
    private final Envelope[] envelopes;
    private final RiskTable table;
    private final Region whole;
    private final Measures prices;
    private final double tolerance;
    private final Work work;
    private final Weights weights;
    private final Relaxation relaxation;
    private final Draft draft;
    private final PriorityQueue<Ranked> open = new PriorityQueue<>();
    private Column best;
    private double bestValue;

    /** The bound of the region that is being examined. */
    private double bound;

    /** Starts from a plan that the region admits. */
    PricedSearch(
            Envelope[] envelopes,
            RiskTable table,
            Region region,
            Column start,
            Measures prices,
            double tolerance,
            Work work) {
        part = region.part;
        this.envelopes = envelopes;
        this.table = table;
        whole = region;
        this.prices = prices;
        this.work = work;
        weights = new Weights(part, table);
        relaxation = new Relaxation(part, envelopes, weights, prices, work);
        draft = new Draft(part);
        best = start;
        bestValue = region.charge(start.measures()).pricedAt(prices);
        this.tolerance = Math.max(tolerance, 100 * Relaxation.ROUNDING_MARGIN * bestValue);
    }

    /**
     * Searches until the bound is within the tolerance of the best plan, or this much work is done.
     *
     * @param cells those that an earlier search left, which cover the region, or none; they are replaced by this one's
     */
    public Quote run(List<Cell> cells, long allowance) {
        long stop = work.done() + allowance;
        double floor = tabulatedBound();
        for (Cell cell : cells.isEmpty() ? firstCells() : cells) {
            open.add(new Ranked(cell, cell.boundAt(prices)));
        }
        work.add((long) Work.MODULE * open.size());
        cells.clear();
        double least = bestValue * (1 - Relaxation.ROUNDING_MARGIN);
        while (!open.isEmpty() && Math.max(floor, open.element().bound) < wanted() && work.done() < stop) {
            Ranked lowest = open.remove();
            Cell cell = lowest.cell;
            if (cell.split().exists() && cell.prices().equals(prices)) {
                cell.region().divide(cell.split()).forEach(half -> examine(half, lowest));
            } else if (!cell.prices().equals(prices)
                    || cell.region().widestSplit().exists()) {
                examine(cell.region(), lowest);
            } else {
                // A single plan, whose bound lies under its value by the margin alone.
                cells.add(cell);
                least = Math.min(least, lowest.bound);
            }
        }
        least = open.isEmpty() ? least : Math.min(least, open.element().bound);
        open.forEach(ranked -> cells.add(ranked.cell));
        return new Quote(best, bestValue, Math.min(Math.max(floor, least), bestValue));
    }

    /** The bound that credits a plan with the least cost. Where cost has no price, the table's plan attains it. */
    private double tabulatedBound() {
        if (table == RiskTable.NONE) {
            return 0;
        }
        RiskTable.Lowest lowest = table.lowest(whole, prices, work);
        consider(lowest.hours());
        return (lowest.bound() + leastPricedCost()) * (1 - Relaxation.ROUNDING_MARGIN);
    }

    private double leastPricedCost() {
        return prices.cost() * draft.load(whole.least).cost[part.root];
    }

    /** Beyond these hours, the hours alone are dearer than the best plan. */
    double affordableHours() {
        double hours = Math.max(0, bestValue - leastPricedCost()) / prices.hours() + 2;
        return hours < whole.most[part.root] ? hours : whole.most[part.root];
    }

    private double wanted() {
        return bestValue - tolerance;
    }

    /** Sets apart the plans whose hours alone are dearer than the best plan. */
    private List<Cell> firstCells() {
        draft.load(best.hours());
        double[] guesses = new double[part.size];
        for (int v = 0; v < part.size; v++) {
            guesses[v] = draft.logOdds(v);
        }
        double hours = affordableHours();
        if (!(1.3 * hours < whole.most[part.root])) {
            return List.of(Cell.unseen(whole, guesses));
        }
        return whole.divide(new Split(part.root, Split.roundest(hours, 1.3 * hours), false, 0)).stream()
                .map(half -> Cell.unseen(half, guesses))
                .toList();
    }

    private void examine(Region region, Ranked parent) {
        work.add(2 * draft.loadWork());
        if (region.isEmpty() || !weights.enter(region)) {
            return;
        }
        int root = part.root;
        Measures low = new Measures(weights.best.risk[root], region.least[root], weights.worst.cost[root]);
        Measures high = new Measures(weights.worst.risk[root], region.most[root], weights.best.cost[root]);
        double[] guesses = new double[part.size];
        for (int v = 0; v < part.size; v++) {
            guesses[v] = weights.plausible(v, parent.cell.guesses()[v]);
        }
        bound = Math.max(parent.bound, low.pricedAt(prices) * (1 - Relaxation.ROUNDING_MARGIN));
        Split split = bound < wanted() ? tighten(region, guesses) : Split.NONE;
        if (bound < wanted() && !split.exists()) {
            consider(region.least);
            consider(region.most);
            split = dearestSplit(region);
        }
        open.add(new Ranked(new Cell(region, guesses, low, high, prices, bound, split), bound));
    }

    /** Raises the bound by better guesses and closer envelopes, until that is enough or a split would do more. */
    private Split tighten(Region region, double[] guesses) {
        Ascent ascent = part.isPlainGroup() ? new BracketAscent(weights, prices) : new DampedAscent(part, weights);
        relaxation.enter(region);
        for (int i = 0; i < TRIES && weights.set(prices.risk(), guesses); i++) {
            double relaxed = relaxation.minimise(region);
            bound = relaxed > bound ? relaxed : bound;
            if (bound < wanted()) {
                consider(relaxation.hours);
            }
            if (bound >= wanted()) {
                break;
            }
            if (refine(wanted() - relaxed)) {
                relaxation.enter(region);
            } else if (!ascent.step(guesses, draft, bound, wanted())) {
                return chooseSplit(region, ascent, wanted() - relaxed);
            }
        }
        return Split.NONE;
    }

    /** The split that does most for the corner bound, which pays for the least hours and cost but is credited the most. */
    private Split dearestSplit(Region region) {
        Split split = Split.NONE;
        for (int v = 0; v < part.size; v++) {
            boolean module = part.kind[v] == Kind.MODULE;
            double width = region.most[v] - region.least[v];
            double unpaid = module ? prices.cost() * (weights.best.cost[v] - weights.worst.cost[v]) : 0;
            if (part.isAdditive() ? module : v == part.root) {
                unpaid += prices.hours() * width;
            }
            if (width > 0 && unpaid > tolerance / part.size) {
                split = split.or(Split.between(v, region.least[v], region.most[v], 0.5, unpaid));
            }
        }
        return split.exists() && !isNestedSideBySide() ? split : region.widestSplit();
    }

    /** There, hours are also unpaid inside the group. */
    private boolean isNestedSideBySide() {
        return !part.isAdditive() && part.leaves.length < part.root;
    }

    private void consider(double[] hours) {
        work.add(draft.loadWork());
        double value = whole.charge(draft.load(hours).measures()).pricedAt(prices);
        if (value < bestValue && whole.admits(draft.hours)) {
            bestValue = value;
            best = draft.toColumn();
        }
    }

    /** Tightens the envelopes where they flatter the minimum by a good part of what the bound lacks. */
    private boolean refine(double lacking) {
        double total = 0;
        for (int leaf : part.leaves) {
            total += flattery(leaf);
        }
        boolean refined = false;
        if (total > Math.max(tolerance / 2, lacking / 3)) {
            for (int leaf : part.leaves) {
                if (flattery(leaf) > total / (3 * part.leaves.length) && envelopes[leaf].refine(draft.hours[leaf])) {
                    refined = true;
                    work.add(12 * Work.MODULE);
                }
            }
        }
        return refined;
    }

    private double flattery(int leaf) {
        return weights.value(leaf, draft.risk[leaf], draft.safety[leaf], prices.cost() * draft.cost[leaf])
                - relaxation.value[leaf];
    }

    private Split chooseSplit(Region region, Ascent ascent, double lacking) {
        Optional<Jump> jump = ascent.jump();
        Split split = jump.isPresent() ? relaxation.barrierSplit(region, jump.get()) : Split.NONE;
        if (!part.isPlainGroup()) {
            for (int v = 0; v < part.root; v++) {
                split = split.or(relaxation.hullSplit(v)).or(chordSplit(region, v));
            }
            split = split.promise() > lacking / (20 * part.size) ? split : Split.NONE;
        }
        jump.ifPresent(plans -> consider(plans.compromise()));
        return split;
    }

    /** The split that makes a block's chords exact near the minimum. */
    private Split chordSplit(Region region, int v) {
        double loss = weights.chordLoss(v, draft);
        if (!(loss > 0)) {
            return Split.NONE;
        }
        if (part.kind[v] == Kind.MODULE) {
            double hours = draft.hours[v];
            double room = Math.min(Math.min(hours - region.least[v], region.most[v] - hours), part.span[v]);
            return room > 0 ? Split.between(v, hours - room, hours + room, 0.5, loss) : Split.NONE;
        }
        double risk = draft.risk[v];
        boolean inside = risk > weights.best.risk[v] * (1 + 1e-6) && risk < weights.worst.risk[v] * (1 - 1e-6);
        // Cuts at the minimum itself would only creep toward the reliable end, where the chord is worst.
        return inside ? new Split(v, risk * Math.pow(weights.best.risk[v] / risk, 0.2), true, loss) : Split.NONE;
    }
}
