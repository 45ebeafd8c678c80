package org.trda.core.solver.optimal.pricing;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.solver.optimal.bound.Offer;
import org.trda.core.solver.optimal.bound.Offers;
import org.trda.core.solver.optimal.bound.Point;
import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Subsystem.Kind;
import org.trda.core.solver.optimal.subsystem.Work;

/** A subsystem's outermost group, whose members make their offers for one cell after another. */
final class Group {
    private static final int[] NOBODY = {};
    private static final Offer[] NO_OFFERS = {};

    final Subsystem part;
    final int[] blocks;
    final Member[] members;

    /** Whether its modules are narrowed to their best responses. A smaller group is split faster than that. */
    final boolean narrows;

    /** The least hours, risk and cost in the cell last entered. */
    final Draft best;

    /** The most. */
    final Draft worst;

    Group(Subsystem part) {
        this.part = part;
        blocks = part.members[part.root];
        members = new Member[blocks.length];
        narrows = part.kind[part.root] == Kind.VOTE
                ? blocks.length >= 4
                : part.kind[part.root] == Kind.ANY && blocks.length >= 7;
        for (int m = 0; m < blocks.length; m++) {
            members[m] = part.kind[blocks[m]] == Kind.MODULE
                    ? new ModuleMember(part, blocks[m], narrows)
                    : new NestedMember(part, blocks[m]);
        }
        best = new Draft(part);
        worst = new Draft(part);
    }

    /** Null where the region has no plan. Its tally must allow only one count. */
    @Nullable
    Offers enter(Region region, Work work) {
        double from = region.least[part.root];
        for (Member member : members) {
            from = Math.max(from, member.enter(region, work));
        }
        if (from > region.most[part.root]) {
            return null;
        }
        from = part.isAdditive() ? 0 : from;
        Offer[] offers = new Offer[members.length];
        for (int m = 0; m < members.length; m++) {
            offers[m] = members[m].offer(from, work);
            if (offers[m].size() == 0) {
                return null;
            }
            set(best, blocks[m], offers[m].bestCorner());
            set(worst, blocks[m], offers[m].worstCorner());
        }
        best.combine(part.root);
        worst.combine(part.root);
        work.add(2 * part.groupWork);
        if (!part.isAdditive()) {
            best.hours[part.root] = from;
            worst.hours[part.root] = region.most[part.root];
        }
        return region.tally.exists()
                ? tallied(region, offers, from)
                : new Offers(offers, NOBODY, NO_OFFERS, 0, !part.isAdditive(), from, region.most[part.root]);
    }

    private static void set(Draft draft, int block, Point point) {
        draft.hours[block] = point.hours();
        draft.risk[block] = point.risk();
        draft.safety[block] = point.safety();
        draft.cost[block] = point.cost();
    }

    private @Nullable Offers tallied(Region region, Offer[] offers, double from) {
        int[] undecided = new int[members.length];
        Offer[] passing = new Offer[members.length];
        int count = 0;
        for (int m = 0; m < members.length; m++) {
            double threshold = region.tally.thresholds()[blocks[m]];
            if (members[m] instanceof ModuleMember module && module.straddles(threshold)) {
                Offer[] sides = module.sides(threshold);
                offers[m] = sides[0];
                passing[count] = sides[1];
                undecided[count++] = m;
            }
        }
        int passes = region.tally.least() - region.tally.of(region.least);
        return passes < 0 || passes > count
                ? null
                : new Offers(
                        offers,
                        Arrays.copyOf(undecided, count),
                        passing,
                        passes,
                        !part.isAdditive(),
                        from,
                        region.most[part.root]);
    }

    /** Refines the offers that flatter the points last realised by a good part of what the bound lacks. */
    boolean refine(double lacking, double tolerance, long allowance, Work work) {
        double total = 0;
        for (Member member : members) {
            total += member.flattery();
        }
        boolean refined = false;
        if (total > Math.max(tolerance / 2, lacking / 3)) {
            double enough = Math.max(tolerance, Math.min(lacking, total)) / (2 * members.length);
            for (Member member : members) {
                refined |= member.flattery() > total / (3 * members.length) && member.refine(enough, allowance, work);
            }
        }
        return refined;
    }
}
