package org.trda.core.solver.optimal.bound;

import java.util.Arrays;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Work;

/**
 * Narrows the offers of a group's modules to their best responses. With all else held, the group's reliability is
 * proportional to β + r in one member's r, and the odds β rise with the others' safeties. A best plan of the cell gives
 * each module its best hours for some β that the others' offers allow, and narrower offers allow fewer.
 */
public final class Responses {
    /** The ranges close in quickly where they do at all. */
    private static final int MOST_TRIMS = 10;

    private final Offers offers;
    private final int needed;
    private final Measures prices;
    private final Work work;
    private final Offer[] members;
    private final Offer[] passing;

    private Responses(Offers offers, int needed, Measures prices, Work work) {
        this.offers = offers;
        this.needed = needed;
        this.prices = prices;
        this.work = work;
        members = offers.members().clone();
        passing = offers.passing().clone();
    }

    /** The narrowed offers hold a best plan of the cell at these prices, but no longer all its plans. */
    public static Offers narrow(Offers offers, int needed, Measures prices, Work work) {
        Responses responses = new Responses(offers, needed, prices, work);
        for (int trims = 0, idle = 0; trims < MOST_TRIMS && idle < 2; trims++) {
            idle = responses.trim(trims % 2 == 0) ? 0 : idle + 1;
        }
        return new Offers(
                responses.members,
                offers.undecided(),
                responses.passing,
                offers.passes(),
                offers.sideBySide(),
                offers.fromHours(),
                offers.toHours());
    }

    /** Cuts off the ends that are too safe even beside the weakest others, or too weak even beside the safest. */
    private boolean trim(boolean top) {
        int[] undecided = offers.undecided();
        int passes = offers.passes();
        double[] odds = new Votes(needed, extremes(top)).odds();
        double[] own = odds.clone();
        for (int i = 0; i < undecided.length; i++) {
            // A module stands in for the least extreme one of its side, which leaves the most extreme beside it.
            own[undecided[i]] = passes < undecided.length ? odds[undecided[undecided.length - 1]] : Double.NaN;
        }
        boolean changed = false;
        for (int m = 0; m < members.length; m++) {
            changed |= trim(members, m, own[m], top);
        }
        for (int i = 0; passes > 0 && i < undecided.length; i++) {
            changed |= trim(passing, i, odds[undecided[passes - 1]], top);
        }
        work.add((long) members.length * (2 * Work.LEVEL + needed));
        return changed;
    }

    /** The least safeties that the members can have, or the most. Of the undecided, those that pass come first. */
    private double[] extremes(boolean least) {
        double[] safeties = new double[members.length];
        Arrays.setAll(safeties, m -> (least ? members[m].worstCorner() : members[m].bestCorner()).safety());
        int[] undecided = offers.undecided();
        int sign = least ? 1 : -1;
        double[] past = new double[undecided.length];
        double[] upTo = new double[undecided.length];
        Arrays.setAll(past, i -> sign * (least ? passing[i].worstCorner() : passing[i].bestCorner()).safety());
        Arrays.setAll(upTo, i -> sign * safeties[undecided[i]]);
        Arrays.sort(past);
        Arrays.sort(upTo);
        for (int i = 0; i < undecided.length; i++) {
            safeties[undecided[i]] = sign * (i < offers.passes() ? past[i] : upTo[i - offers.passes()]);
        }
        return safeties;
    }

    /**
     * The value is concave along each piece of an envelope, so its vertices bound it. A knot may end the offer if no
     * vertex beyond it is better. Side by side, fewer hours are credited with nothing and more are charged in full.
     */
    private boolean trim(Offer[] all, int index, double odds, boolean top) {
        Offer offer = all[index];
        if (!offer.isModule() || !(odds >= 0 && odds < Double.POSITIVE_INFINITY) || offer.size() == 1) {
            return false;
        }
        double hourPrice = offers.sideBySide() ? 0 : prices.hours();
        double dearer = top ? 0 : prices.hours() - hourPrice;
        int start = top ? offer.last : offer.first;
        int end = start;
        double least = Double.POSITIVE_INFINITY;
        for (int v = start; v >= offer.first && v <= offer.last; v += top ? -1 : 1) {
            Point point = offer.point(v);
            double risk = odds == 0 ? point.risk() : -logSum(odds, point.risk());
            double value = prices.risk() * risk + prices.cost() * point.cost() + hourPrice * point.hours();
            double charged = value + dearer * Math.max(0, point.hours() - offers.fromHours());
            end = (v - start) % 2 == 0 && charged <= least ? v : end;
            least = Math.min(least, value);
        }
        work.add(5L * offer.size());
        all[index] = top ? offer.between(offer.first, end) : offer.between(end, offer.last);
        return end != start;
    }

    /** ln((β + r)/(β + 1)), which keeps its digits where r is near 1. */
    private static double logSum(double odds, double risk) {
        return risk < 0.5
                ? Math.log1p(Math.expm1(-risk) / (1 + odds))
                : Math.log((odds + Math.exp(-risk)) / (1 + odds));
    }
}
