package org.trda.core.solver.optimal.phases.pricing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.trda.core.schedule.Part;

/** The proposals known for a part within a box, at least one. */
public record Pool(Part part, Box box, List<Proposal> proposals) {
    /** A larger part is too much for a dense programme in every cell. It gets no proposals, and a rough bound. */
    public static final int MOST_MODULES = Long.SIZE;

    /** So many proposals are kept for each module, and for two more. */
    private static final int KEPT = 5;

    private static final double NEAR = 1.0 / 3;

    /** Starts with the smallest plan, and some multiples of these totals. */
    public static Pool of(Part part, long[] totals, Prices prices) {
        Box box = Box.of(part);
        List<Proposal> proposals = new ArrayList<>();
        for (double times : new double[] {0, 0.5, 1}) {
            proposals.add(Proposal.of(part, box.nearest(totals, times), new long[0][], prices));
        }
        return new Pool(part, box, proposals);
    }

    public Proposal cheapest(Prices prices) {
        Proposal best = proposals.getFirst();
        double least = Double.POSITIVE_INFINITY;
        for (Proposal proposal : proposals) {
            double value = proposal.pricedAt(prices);
            if (value < least) {
                least = value;
                best = proposal;
            }
        }
        return best;
    }

    /** With one more, if it is the cheapest at these prices. A full pool drops its dearest, but never its first. */
    Pool with(Proposal proposal, Prices prices) {
        if (proposal.pricedAt(prices) >= cheapest(prices).pricedAt(prices)) {
            return this;
        }
        List<Proposal> more = new ArrayList<>(proposals);
        if (more.size() >= KEPT * (part.size() + 2)) {
            more.remove(Collections.max(
                    more.subList(1, more.size()), Comparator.comparingDouble(other -> other.pricedAt(prices))));
        }
        more.add(proposal);
        return new Pool(part, box, more);
    }

    /** The side where a module's total lies in this range, which must hold a proposal. */
    public Pool within(int module, long least, long most) {
        return within(box.with(module, least, most));
    }

    /** Plans of the same kind as one of its proposals: those whose totals differ by a third at most. */
    public Pool near(Proposal proposal) {
        return within(new Box(box.nearest(proposal.totals(), 1 - NEAR), box.nearest(proposal.totals(), 1 + NEAR)));
    }

    private Pool within(Box inner) {
        return new Pool(
                part,
                inner,
                proposals.stream()
                        .filter(proposal -> inner.holds(proposal.totals()))
                        .toList());
    }
}
