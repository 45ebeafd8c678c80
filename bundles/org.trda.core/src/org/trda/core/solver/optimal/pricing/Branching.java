package org.trda.core.solver.optimal.pricing;

import java.util.Arrays;
import java.util.Optional;
import org.trda.core.solver.optimal.bound.Ascent.Jump;
import org.trda.core.solver.optimal.bound.Point;
import org.trda.core.solver.optimal.bound.Relaxation.Minimum;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Region;
import org.trda.core.solver.optimal.subsystem.Split;
import org.trda.core.solver.optimal.subsystem.Subsystem;
import org.trda.core.solver.optimal.subsystem.Tally;

/** Chooses the split of a cell that does most for its bound. */
final class Branching {
    /** A split that promises less than this share of what the bound lacks has not found the cause. */
    private static final double TRIFLING = 0.01;

    /** A member that takes this share of some hours fills them, but for rounding. */
    private static final double FILLS = 0.98;

    private final Group group;
    private final Subsystem part;
    private final Region region;
    private final BestColumn best;
    private final Measures prices;

    Branching(Group group, Region region, BestColumn best) {
        this.group = group;
        this.region = region;
        this.best = best;
        prices = best.prices;
        part = group.part;
    }

    /** Of the causes of the slack at this minimum, the greatest: the group's range of hours, or a mixture of plans. */
    Split at(Minimum minimum, Optional<Jump> jump, double lacking) {
        double taken = group.best.hours[part.root];
        Split inner = Split.NONE;
        for (int m = 0; m < group.members.length; m++) {
            taken = Math.max(taken, minimum.points()[m].hours());
            inner = inner.or(group.members[m].innerSplit());
        }
        double unpaid = prices.hours() * taken - minimum.hoursCharge();
        Split split = inner.or(
                jump.isPresent()
                        ? parting(minimum, jump.get(), unpaid, lacking - Math.max(0, inner.promise()))
                        : byHours(unpaid));
        int swapped = minimum.swap().member();
        if (swapped >= 0) {
            int block = group.blocks[swapped];
            split = split.or(Split.atHours(
                    block, region.tally.thresholds()[block], minimum.swap().gain()));
        }
        return split.promise() > TRIFLING * lacking || !inner.exists() && split.promise() > 0 ? split : inner;
    }

    /** What the range of hours does not explain is put down to the member that mixes the most. */
    private Split parting(Minimum minimum, Jump jump, double unpaid, double lacking) {
        Split member = Split.NONE;
        double together = 0;
        double barrier = 0;
        for (int m = 0; m < group.members.length; m++) {
            Point from = jump.from()[m];
            Point to = jump.to()[m];
            Split split = group.members[m].parting(from, to, minimum.weights()[m].withHourPrice(0));
            double promise = split.promise() * reach(to.safety() - from.safety(), jump.shares()[m]);
            together += split.exists() && movesWithHours(from, to) ? promise : 0;
            if (promise > member.promise()) {
                barrier = split.promise();
                member = amongCrowd(split, Math.min(from.safety(), to.safety()), Math.max(from.safety(), to.safety()))
                        .promising(promise);
            }
        }
        Split hours = byHours(Math.max(jump.hoursLoss(), unpaid + together));
        double unexplained = lacking
                - Math.max(0, hours.promise())
                - Math.max(0, minimum.swap().gain());
        boolean mixes = member.promise() > together;
        return hours.or(
                mixes ? member.promising(Math.max(member.promise(), Math.min(unexplained, 4 * barrier))) : member);
    }

    /** How much of the barrier between two points a mixture passes under. It stands within a unit of safety of the weaker. */
    private static double reach(double rise, double share) {
        double strong = rise > 0 ? share : 1 - share;
        return Math.clamp(Math.min(strong * Math.max(4, Math.abs(rise)), 2 * (1 - strong)), 0.01, 1);
    }

    /** Whether a member fills the group's hours at both ends of their range, and its cost matters less than they do. */
    private boolean movesWithHours(Point from, Point to) {
        return from.hours() >= FILLS * group.best.hours[part.root]
                && to.hours() >= FILLS * region.most[part.root]
                && prices.cost() * (to.cost() - from.cost()) < prices.hours() * (to.hours() - from.hours());
    }

    /** The relaxation's stronger point lies too far out, so the best plan known tells how safe a tested module is. */
    private Split amongCrowd(Split split, double weak, double strong) {
        if (region.tally.exists() || strong - weak < Tally.DISTINCT || !Tally.suits(part, split.block())) {
            return split;
        }
        double[] safeties = best.guesses();
        Arrays.sort(safeties, 0, group.members.length);
        double tested = Math.clamp(
                safeties[group.members.length - part.needed[part.root]],
                weak + Tally.DISTINCT,
                strong + Tally.DISTINCT);
        return new Split(
                Split.By.COUNT, part.root, Tally.knee(part, weak, part.needed[part.root] == 1 ? strong : tested), 0);
    }

    /** The range can hide no more than the price of its hours. */
    private Split byHours(double promise) {
        double from = group.best.hours[part.root];
        double to = region.most[part.root];
        return part.isAdditive() || from >= to
                ? Split.NONE
                : Split.atHours(
                        part.root,
                        Split.middle(from, to, part.span[part.root]),
                        Math.min(promise, prices.hours() * (to - from)));
    }

    /** The split that does most for the corner bound, which pays for the least hours and cost but is credited the most. */
    Split dearest() {
        Split split = byHours(prices.hours() * (region.most[part.root] - group.best.hours[part.root]));
        for (int v : group.blocks) {
            double width = group.worst.hours[v] - group.best.hours[v];
            if (part.kind[v] == Subsystem.Kind.MODULE && width > 0) {
                double unpaid = prices.cost() * (group.worst.cost[v] - group.best.cost[v])
                        + (part.isAdditive() ? prices.hours() * width : 0);
                split = split.or(Split.between(v, group.best.hours[v], group.worst.hours[v], 0.5, unpaid));
            }
        }
        return split.promise() > best.tolerance / part.size && part.leaves.length == part.root
                ? split
                : region.widestSplit();
    }
}
