package org.trda.core.solver.optimal;

import org.trda.core.problem.Outcome;

/** The three quantities that add up over subsystems, or a limit or a price for each. Risk is −ln R. */
record Measures(double risk, double hours, double cost) {
    static final Measures ZERO = new Measures(0, 0, 0);

    /** Names one of the quantities. */
    enum Axis {
        RISK,
        HOURS,
        COST
    }

    static Measures of(Outcome outcome) {
        return new Measures(-outcome.logReliability(), outcome.hours(), outcome.cost());
    }

    double get(Axis axis) {
        return axis == Axis.RISK ? risk : axis == Axis.HOURS ? hours : cost;
    }

    Measures with(Axis axis, double value) {
        return new Measures(
                axis == Axis.RISK ? value : risk, axis == Axis.HOURS ? value : hours, axis == Axis.COST ? value : cost);
    }

    Measures plus(Measures other) {
        return new Measures(risk + other.risk, hours + other.hours, cost + other.cost);
    }

    Measures minus(Measures other) {
        return new Measures(risk - other.risk, hours - other.hours, cost - other.cost);
    }

    Measures times(double factor) {
        return new Measures(risk * factor, hours * factor, cost * factor);
    }

    Measures abs() {
        return new Measures(Math.abs(risk), Math.abs(hours), Math.abs(cost));
    }

    double pricedAt(Measures prices) {
        return risk * prices.risk + hours * prices.hours + cost * prices.cost;
    }
}
