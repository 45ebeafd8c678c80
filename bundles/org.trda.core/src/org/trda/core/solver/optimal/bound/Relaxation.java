package org.trda.core.solver.optimal.bound;

import java.util.Arrays;
import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Work;
import org.trda.core.structure.LogProbability;

/**
 * Bounds the priced value of every plan in a cell of a group. A {@link Tangent} stands in for its risk, and side by side
 * its members split the price of an hour among them. Each member then takes the best point of its offer by itself.
 */
public final class Relaxation {
    /** The share of the terms' sizes that is taken off every bound: thousands of times their rounding error. */
    public static final double ROUNDING_MARGIN = 1e-11;

    private Relaxation() {}

    /**
     * The bound, and where it is reached.
     *
     * @param weights those under which each member took its point
     * @param hoursCharge what the members paid for hours in all
     * @param swap a module that passes its threshold against the guess, and what all such changes gained
     */
    public record Minimum(double bound, Point[] points, Weights[] weights, double hoursCharge, Swap swap) {}

    public record Swap(int member, double gain) {
        static final Swap NONE = new Swap(-1, 0);
    }

    public static Minimum minimise(Offers offers, Tangent tangent, Measures prices, Work work) {
        Offer[] chosen = offers.chosenBy(tangent.guesses());
        Weights[] weights = weigh(offers, chosen, tangent, prices);
        Swap swap = offers.undecided().length == 0 ? Swap.NONE : new Ranks(offers, work).assign(chosen, weights);
        return least(chosen, weights, tangent.constant(), prices.hours() * offers.fromHours(), swap, work);
    }

    /**
     * The union bound, for a group that all but surely fails and whose safeties are too small to go by. It works only if
     * some k of its members do, and each choice of them is credited with the plan that is best for that choice.
     */
    public static Minimum minimiseHopeless(Offers offers, int needed, Measures prices, Work work) {
        Offer[] members = offers.members();
        double hourPrice = prices.hours();
        Weights picked = new Weights(
                prices.risk(),
                0,
                prices.cost(),
                offers.sideBySide() ? hourPrice / needed : hourPrice,
                offers.fromHours());
        Weights idle = new Weights(0, 0, prices.cost(), offers.sideBySide() ? 0 : hourPrice, offers.fromHours());
        Weights[] weights = new Weights[members.length];
        Arrays.fill(weights, idle);
        double[] logs = new double[members.length];
        Arrays.setAll(logs, m -> (members[m].least(idle) - members[m].least(picked)) / prices.risk());
        double others = logSumOfProducts(logs, needed);
        int[] order = Ranks.rising(logs);
        for (int i = members.length - needed; i < members.length; i++) {
            weights[order[i]] = picked;
            others -= logs[order[i]];
        }
        work.add((long) 2 * Work.LEVEL * needed * members.length);
        return least(members, weights, -prices.risk() * others, hourPrice * offers.fromHours(), Swap.NONE, work);
    }

    /** Over all choices of so many of these numbers, all in logarithms. */
    private static double logSumOfProducts(double[] logs, int picked) {
        double[] sums = new double[picked + 1];
        Arrays.fill(sums, 1, sums.length, Double.NEGATIVE_INFINITY);
        for (double log : logs) {
            for (int j = picked; j > 0; j--) {
                sums[j] = LogProbability.sum(sums[j], sums[j - 1] + log);
            }
        }
        return sums[picked];
    }

    private static Minimum least(
            Offer[] chosen, Weights[] weights, double constant, double firstCharge, Swap swap, Work work) {
        Point[] points = new Point[chosen.length];
        double charge = firstCharge;
        double total = constant + charge;
        double magnitude = Math.abs(constant) + charge;
        for (int m = 0; m < chosen.length; m++) {
            points[m] = chosen[m].point(chosen[m].lowest(weights[m]));
            double value = weights[m].value(points[m]);
            total += value;
            magnitude += Math.abs(value) + 2 * weights[m].onSafety() * points[m].safety();
            charge += weights[m].hoursCharge(points[m].hours());
            work.add(2 * Work.LEVEL + chosen[m].size());
        }
        return new Minimum(total - ROUNDING_MARGIN * magnitude, points, weights, charge, swap);
    }

    /** Side by side, any split of the hour's price is valid. Members pay by what the group's extra hours gain them. */
    private static Weights[] weigh(Offers offers, Offer[] chosen, Tangent tangent, Measures prices) {
        boolean splits = offers.sideBySide() && offers.toHours() > offers.fromHours() && prices.hours() > 0;
        Weights[] weights = new Weights[chosen.length];
        double[] gains = new double[chosen.length];
        double total = 0;
        for (int m = 0; m < chosen.length; m++) {
            double hourPrice = offers.sideBySide() ? 0 : prices.hours();
            weights[m] =
                    new Weights(tangent.onRisk(), tangent.onSafety()[m], prices.cost(), hourPrice, offers.fromHours());
            gains[m] = splits ? chosen[m].gain(weights[m]) : 0;
            total += gains[m];
        }
        // Every member pays a trifle, so that none takes hours that gain it nothing.
        double trifle = total > 0 ? 1e-6 * total : 1;
        for (int m = 0; splits && m < chosen.length; m++) {
            weights[m] =
                    weights[m].withHourPrice(prices.hours() * ((gains[m] + trifle) / (total + chosen.length * trifle)));
        }
        return weights;
    }
}
