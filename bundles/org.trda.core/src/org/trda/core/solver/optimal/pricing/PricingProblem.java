package org.trda.core.solver.optimal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.bound.Envelope;
import org.trda.core.solver.optimal.bound.RiskTable;
import org.trda.core.solver.optimal.pricing.PricedSearch.Quote;
import org.trda.core.solver.optimal.subsystem.Column;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Work;

/** What the search has learnt about one subsystem: its modules' envelopes, and the plans that have been of use. */
public final class PricingProblem {
    /** A master solution uses at most three; the rest spare pricing when prices swing back. */
    private static final int MOST_COLUMNS = 48;

    /** Branching returns only to its last few regions. */
    private static final int MOST_COVERS = 8;

    /** A table takes much work, so it waits until searches have spent this much in vain for each module. */
    private static final long TABLE_AFTER = 50_000;

    /** The cells that a search of a region left. */
    private record Cover(Region region, List<Cell> cells) {}

    public final Subsystem part;

    /** The one most lately of use comes last. */
    private final List<Column> columns = new ArrayList<>();

    /** The one most lately of use comes last. */
    private final List<Cover> covers = new ArrayList<>();

    private Envelope @Nullable [] envelopes;
    private RiskTable table = RiskTable.NONE;

    /** The work of the searches that ran out of it, since the table was made. */
    private long workInVain;

    public PricingProblem(Subsystem part) {
        this.part = part;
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
            columns.removeFirst();
        }
        columns.add(column);
    }

    /** The known plans in a region, at least one. */
    public List<Column> columnsIn(Region region) {
        List<Column> admitted = new ArrayList<>();
        for (Column column : columns) {
            if (region.admits(column.hours())) {
                admitted.add(column);
            }
        }
        if (admitted.isEmpty()) {
            admitted.add(new Draft(part).load(region.least).toColumn());
        }
        return admitted;
    }

    public Column bestKnown(Region region, Measures prices) {
        Column best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Column column : columns) {
            double value = region.charge(column.measures()).pricedAt(prices);
            if (value < least && region.admits(column.hours())) {
                least = value;
                best = column;
            }
        }
        return best == null ? columnsIn(region).getFirst() : best;
    }

    /** The region's plan of the least value at these prices, and a bound on that value. */
    public Quote quote(Region region, Measures prices, double tolerance, long allowance, Work work) {
        Column start = bestKnown(region, prices);
        PricedSearch search = new PricedSearch(envelopes(), table, region, start, prices, tolerance, work);
        long before = work.done();
        Quote quote = search.run(cellsOf(region), allowance);
        remember(quote.column());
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
