package org.trda.core.solver.optimal;

import java.util.PriorityQueue;
import org.trda.core.solver.optimal.Subsystem.Kind;

/** Branch and bound for one subsystem's plan of the least priced value, risk, hours and cost together. */
final class PricedSearch {
    /** How often one region's relaxation is solved at most. */
    private static final int TRIES = 40;

    /**
     * The best plan found.
     *
     * @param bound no plan in the region has a lower priced value
     */
    record Quote(Option option, double value, double bound) {}

    private record Cell(Region region, double bound, double[] guesses, Cut cut) implements Comparable<Cell> {
        @Override
        public int compareTo(Cell other) {
            return Double.compare(bound, other.bound);
        }
    }

    private final Subsystem part;
    private final Envelope[] envelopes;
    private final Region whole;
    private final Measures prices;
    private final double tolerance;
    private final Work work;
    private final Weights weights;
    private final Relaxation relaxation;
    private final Draft draft;
    private final PriorityQueue<Cell> open = new PriorityQueue<>();
    private Option best;
    private double bestValue;

    /** The lowest bound of the regions that needed no cut. */
    private double settled = Double.POSITIVE_INFINITY;

    /** Starts from a plan that the region admits. */
    PricedSearch(Envelope[] envelopes, Region region, Option start, Measures prices, double tolerance, Work work) {
        part = region.part;
        this.envelopes = envelopes;
        whole = region;
        this.prices = prices;
        this.work = work;
        weights = new Weights(part);
        relaxation = new Relaxation(part, envelopes, weights, prices, work);
        draft = new Draft(part);
        best = start;
        bestValue = region.charge(start.measures()).pricedAt(prices);
        this.tolerance = Math.max(tolerance, 100 * Relaxation.ROUNDING_MARGIN * bestValue);
    }

    /** Searches until the bound is within the tolerance of the best plan, or this much work is done. */
    Quote run(long allowance) {
        long stop = work.done() + allowance;
        draft.load(best.hours());
        double[] guesses = new double[part.size];
        for (int v = 0; v < part.size; v++) {
            guesses[v] = draft.logOdds(v);
        }
        examine(affordable(), 0, guesses);
        while (!open.isEmpty() && open.element().bound < wanted() && work.done() < stop) {
            Cell cell = open.remove();
            for (Region half : cell.region.divide(cell.cut)) {
                examine(half, cell.bound, cell.guesses.clone());
            }
        }
        double bound = Math.min(settled, open.isEmpty() ? bestValue : open.element().bound);
        return new Quote(best, bestValue, Math.min(bound, bestValue * (1 - Relaxation.ROUNDING_MARGIN)));
    }

    private double wanted() {
        return bestValue - tolerance;
    }

    /** Leaves out the plans whose hours alone are dearer than the best plan. */
    private Region affordable() {
        double hours = bestValue / prices.hours() + 2;
        return hours < whole.most[part.root] ? whole.atMost(Cut.roundest(hours, 1.3 * hours), part.root) : whole;
    }

    private void examine(Region region, double inherited, double[] guesses) {
        work.add(2 * draft.loadWork());
        if (region.isEmpty() || !weights.enter(region)) {
            return;
        }
        Measures corner =
                new Measures(weights.best.risk[part.root], region.least[part.root], weights.worst.cost[part.root]);
        double bound = Math.max(inherited, corner.pricedAt(prices) * (1 - Relaxation.ROUNDING_MARGIN));
        for (int v = 0; v < part.size; v++) {
            guesses[v] = weights.plausible(v, guesses[v]);
        }
        Cell cell = tighten(new Cell(region, bound, guesses, Cut.NONE));
        if (cell.bound < wanted() && !cell.cut.exists()) {
            cell = new Cell(region, cell.bound, guesses, widestCut(region));
        }
        if (cell.bound < wanted() && cell.cut.exists()) {
            open.add(cell);
        } else {
            settled = Math.min(settled, cell.bound);
        }
    }

    /** Raises a region's bound by better guesses and closer envelopes, until that is enough or a cut would do more. */
    private Cell tighten(Cell cell) {
        Region region = cell.region;
        Ascent ascent = part.isPlainGroup() ? new BracketAscent(weights, prices) : new DampedAscent(part, weights);
        double bound = cell.bound;
        relaxation.enter(region);
        for (int i = 0; i < TRIES && bound < wanted() && weights.set(prices.risk(), cell.guesses); i++) {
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
            } else if (!ascent.step(cell.guesses, draft, bound, wanted())) {
                return new Cell(region, bound, cell.guesses, chooseCut(region, ascent, wanted() - relaxed));
            }
        }
        return new Cell(region, bound, cell.guesses, Cut.NONE);
    }

    private void consider(double[] hours) {
        work.add(draft.loadWork());
        double value = whole.charge(draft.load(hours).measures()).pricedAt(prices);
        if (value < bestValue && whole.admits(draft.hours)) {
            bestValue = value;
            best = draft.toOption();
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

    private Cut chooseCut(Region region, Ascent ascent, double lacking) {
        Cut cut = ascent.cut(region);
        if (!part.isPlainGroup()) {
            for (int v = 0; v < part.root; v++) {
                cut = cut.or(relaxation.hullCut(v)).or(chordCut(region, v));
            }
            cut = cut.promise() > lacking / (20 * part.size) ? cut : Cut.NONE;
        }
        double[] compromise = ascent.compromise();
        if (compromise.length > 0) {
            consider(compromise);
        }
        return cut;
    }

    /** The cut that makes a block's chords exact near the minimum. */
    private Cut chordCut(Region region, int v) {
        double loss = weights.chordLoss(v, draft);
        if (!(loss > 0)) {
            return Cut.NONE;
        }
        if (part.kind[v] == Kind.MODULE) {
            double hours = draft.hours[v];
            double room = Math.min(Math.min(hours - region.least[v], region.most[v] - hours), part.span[v]);
            return room > 0 ? Cut.between(v, hours - room, hours + room, 0.5, loss) : Cut.NONE;
        }
        double risk = draft.risk[v];
        boolean inside = risk > weights.best.risk[v] * (1 + 1e-6) && risk < weights.worst.risk[v] * (1 - 1e-6);
        return inside ? new Cut(v, risk, true, loss) : Cut.NONE;
    }

    /** Where the relaxation gives no hint, halving the widest range still closes in on the corner bound. */
    private Cut widestCut(Region region) {
        double[] widths = new double[part.size];
        for (int leaf : part.leaves) {
            widths[leaf] = (region.most[leaf] - region.least[leaf]) / part.span[leaf];
        }
        consider(region.least);
        consider(region.most);
        double[] far = region.most.clone();
        far[part.root] = Math.min(far[part.root], draft.hours[part.root]);
        return Cut.parting(region, region.least, far, 0.5, widths, 0);
    }
}
