package org.trda.core.solver.optimal.bound;

import org.trda.core.solver.optimal.subsystem.Measures;
import org.trda.core.solver.optimal.subsystem.Work;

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
        Point[] points = new Point[chosen.length];
        double charge = prices.hours() * offers.fromHours();
        double total = tangent.constant() + charge;
        double magnitude = total;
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
