package org.trda.core.solver.optimal.subsystem;

import org.trda.core.solver.optimal.subsystem.Measures.Axis;

/**
 * Every goal in one form: minimise one measure while the other two keep to their limits.
 *
 * @param limits infinite where there is none
 * @param floor what no plan goes below, from which sizes are measured
 */
public record Question(Axis objective, Measures limits, Measures floor) {
    /** Below this, differences are lost among the risks that {@link Levels} raises. */
    public static final double NEGLIGIBLE = 1e-280;

    private static final double HIGHEST_PRICE = 1e100;

    private Axis firstLimit() {
        return objective.firstLimit();
    }

    private Axis secondLimit() {
        return objective.secondLimit();
    }

    /** With room for the rounding that sets the solver's sums over this many modules apart from the problem's. */
    public Question loosened(int modules) {
        double sums = Math.ulp(1.0) * Math.sqrt(modules);
        Measures wider = new Measures(limits.risk() * (1 + 1e-12 + sums), limits.hours(), limits.cost() * (1 + sums));
        return new Question(objective, wider, floor);
    }

    public boolean allows(Measures plan) {
        return plan.risk() <= limits.risk() && plan.hours() <= limits.hours() && plan.cost() <= limits.cost();
    }

    /** The size of the objective, against which tolerances are set. */
    public double scale(Measures plan) {
        double value = plan.get(objective);
        return Math.max(Math.max(value - floor.get(objective), 1e-6 * value), NEGLIGIBLE);
    }

    /** The prices at which only the objective counts. */
    public Measures freePrices() {
        return Measures.ZERO.with(objective, 1);
    }

    /** The prices at which all the room under each limit is worth this much; 0 where there is no limit. */
    public Measures unitPrices(double scale) {
        return freePrices()
                .with(firstLimit(), unitPrice(firstLimit(), scale))
                .with(secondLimit(), unitPrice(secondLimit(), scale));
    }

    private double unitPrice(Axis axis, double scale) {
        double limit = limits.get(axis);
        double least = axis == Axis.HOURS ? 1 : Math.max(1e-9 * limit, NEGLIGIBLE);
        return limit == Double.POSITIVE_INFINITY
                ? 0
                : Math.min(scale / Math.max(limit - floor.get(axis), least), HIGHEST_PRICE);
    }

    /** How far prices may rise in one step, which keeps them finite where nothing at hand fits the limits. */
    public Measures priceCeilings(Measures prices, double scale) {
        Measures unit = unitPrices(scale);
        return freePrices()
                .with(firstLimit(), ceiling(prices.get(firstLimit()), unit.get(firstLimit())))
                .with(secondLimit(), ceiling(prices.get(secondLimit()), unit.get(secondLimit())));
    }

    private static double ceiling(double price, double unit) {
        return Math.min(32 * Math.max(price, unit), HIGHEST_PRICE);
    }

    /** What the limits are worth at these prices. */
    public double pricedLimits(Measures prices) {
        return worth(prices, firstLimit(), limits.get(firstLimit()))
                + worth(prices, secondLimit(), limits.get(secondLimit()));
    }

    /** What a plan's excess over the limits is worth at these prices. */
    public double pricedExcess(Measures plan, Measures prices) {
        Measures excess = plan.minus(limits);
        return worth(prices, firstLimit(), Math.max(0, excess.get(firstLimit())))
                + worth(prices, secondLimit(), Math.max(0, excess.get(secondLimit())));
    }

    private static double worth(Measures prices, Axis axis, double amount) {
        return prices.get(axis) == 0 ? 0 : prices.get(axis) * amount;
    }
}
