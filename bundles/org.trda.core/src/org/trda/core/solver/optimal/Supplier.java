package org.trda.core.solver.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.PricedSearch.Quote;

/** What the search has learnt about one subsystem: its modules' envelopes, and the plans that have been of use. */
final class Supplier {
    private static final int MOST_OPTIONS = 48;
    private static final int MOST_COVERS = 8;

    /** A table takes much work, so it waits until searches have spent this much in vain for each module. */
    private static final long TABLE_AFTER = 50_000;

    /** The cells that a search of a region left. */
    private record Cover(Region region, List<Cell> cells) {}

    final Subsystem part;

    /** The one most lately of use comes last. */
    private final List<Option> options = new ArrayList<>();

    /** The one most lately of use comes last. */
    private final List<Cover> covers = new ArrayList<>();

    private Envelope @Nullable [] envelopes;
    private RiskTable table = RiskTable.NONE;

    /** The work of the searches that ran out of it, since the table was made. */
    private long workInVain;

    Supplier(Subsystem part) {
        this.part = part;
    }

    void remember(Option option) {
        for (int i = options.size() - 1; i >= 0; i--) {
            Option known = options.get(i);
            if (known.measures().risk() == option.measures().risk() && Arrays.equals(known.hours(), option.hours())) {
                options.remove(i);
                break;
            }
        }
        if (options.size() == MOST_OPTIONS) {
            options.removeFirst();
        }
        options.add(option);
    }

    /** The known plans in a region, at least one. */
    List<Option> optionsIn(Region region) {
        List<Option> admitted = new ArrayList<>();
        for (Option option : options) {
            if (region.admits(option.hours())) {
                admitted.add(option);
            }
        }
        if (admitted.isEmpty()) {
            admitted.add(new Draft(part).load(region.least).toOption());
        }
        return admitted;
    }

    Option bestKnown(Region region, Measures prices) {
        Option best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Option option : options) {
            double value = region.charge(option.measures()).pricedAt(prices);
            if (value < least && region.admits(option.hours())) {
                least = value;
                best = option;
            }
        }
        return best == null ? optionsIn(region).getFirst() : best;
    }

    /** The region's plan of the least value at these prices, and a bound on that value. */
    Quote quote(Region region, Measures prices, double tolerance, long allowance, Work work) {
        Option start = bestKnown(region, prices);
        PricedSearch search = new PricedSearch(envelopes(), table, region, start, prices, tolerance, work);
        long before = work.done();
        Quote quote = search.run(cellsOf(region), allowance);
        remember(quote.option());
        if (quote.value() - quote.bound() > tolerance && part.hasSeriesInTurn()) {
            workInVain += work.done() - before;
            double hours = search.affordableHours();
            if (workInVain > TABLE_AFTER * part.leaves.length && !table.serves(part, hours)) {
                table = RiskTable.reaching(part, Math.min(1.25 * hours, part.most[part.root]), work);
                workInVain = 0;
                covers.clear();
            }
        }
        return quote;
    }

    /** The cells to start a search of this region from: its own from before, or those of a region around it. */
    private List<Cell> cellsOf(Region region) {
        List<Cell> cells = new ArrayList<>();
        Cover around = null;
        for (int i = covers.size() - 1; i >= 0; i--) {
            Cover cover = covers.get(i);
            if (cover.region.mirrors(region)) {
                covers.add(covers.remove(i));
                return cover.cells;
            }
            around = around == null && cover.region.contains(region) ? cover : around;
        }
        // Among twins, cells leave out mirror images that a smaller region may need.
        if (around != null && !part.hasTwins()) {
            around.cells.forEach(cell -> cells.add(cell.narrowed(cell.region().within(region))));
            cells.removeIf(cell -> cell.region().isEmpty());
        }
        if (covers.size() == MOST_COVERS) {
            covers.remove(1);
        }
        covers.add(new Cover(region, cells));
        return cells;
    }

    private Envelope[] envelopes() {
        Envelope[] made = envelopes;
        if (made == null) {
            made = new Envelope[part.size];
            for (int leaf : part.leaves) {
                made[leaf] = new Envelope(part, leaf);
            }
            envelopes = made;
        }
        return made;
    }
}
