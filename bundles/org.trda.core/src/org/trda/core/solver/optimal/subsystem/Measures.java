package org.trda.core.solver.optimal.subsystem;

import org.trda.core.problem.Outcome;

/** The three quantities that add up over subsystems, or a limit or a price for each. Risk is {@link Outcome#risk}. */
public record Measures(double risk, double hours, double cost) {
    public static final Measures ZERO = new Measures(0, 0, 0);

    /** Names one of the quantities. */
    public enum Axis {
        RISK,
        HOURS,
        COST;

        /** The first of the two that are limits where this one is the objective. */
        public Axis firstLimit() {
            return this == RISK ? HOURS : RISK;
        }

        public Axis secondLimit() {
            return this == COST ? HOURS : COST;
        }
    }

    public static Measures of(Outcome outcome) {
        return new Measures(outcome.risk(), outcome.hours(), outcome.cost());
    }

    public double get(Axis axis) {
        return axis == Axis.RISK ? risk : axis == Axis.HOURS ? hours : cost;
    }

    public Measures with(Axis axis, double value) {
        return new Measures(
                axis == Axis.RISK ? value : risk, axis == Axis.HOURS ? value : hours, axis == Axis.COST ? value : cost);
    }

    public Measures plus(Measures other) {
        return new Measures(risk + other.risk, hours + other.hours, cost + other.cost);
    }

    public Measures minus(Measures other) {
        return new Measures(risk - other.risk, hours - other.hours, cost - other.cost);
    }

    public Measures times(double factor) {
        return new Measures(risk * factor, hours * factor, cost * factor);
    }

    public Measures abs() {
        return new Measures(Math.abs(risk), Math.abs(hours), Math.abs(cost));
    }

    /** Stands in for equals, whose first call takes longer than a small solve. */
    public boolean isSame(Measures other) {
        return risk == other.risk && hours == other.hours && cost == other.cost;
    }

    public double pricedAt(Measures prices) {
        return risk * prices.risk + hours * prices.hours + cost * prices.cost;
    }
}
