package org.trda.core.problem;

/**
 * What makes a plan best. The budget and the cost cap hold under every objective.
 *
 * @param target the reliability to reach, or 0 for none; solvers ignore it unless the goal {@link #seeksTarget}
 * @param costCap the highest cost allowed, or infinity
 */
public record Goal(Objective objective, double target, double costCap) {
    public static final Goal MOST_RELIABLE = mostReliableWithin(Double.POSITIVE_INFINITY);

    /** The quantity to optimise. */
    public enum Objective {
        /** The highest reliability. */
        RELIABILITY,
        /** The lowest cost that reaches the target. */
        COST,
        /** The fewest hours that reach the target. */
        HOURS,
        /** The fewest faults left, each weighted by its module. */
        FAULTS
    }

    public static Goal mostReliableWithin(double costCap) {
        return new Goal(Objective.RELIABILITY, 0, costCap);
    }

    public boolean hasCostCap() {
        return costCap < Double.POSITIVE_INFINITY;
    }

    public boolean seeksTarget() {
        return objective == Objective.COST || objective == Objective.HOURS;
    }

    public boolean countsFaults() {
        return objective == Objective.FAULTS;
    }

    public Goal withCostCap(double other) {
        return new Goal(objective, target, other);
    }

    /** The lowest risk within the same cap: this goal, if it seeks no target. */
    public Goal withoutTarget() {
        return seeksTarget() ? mostReliableWithin(costCap) : this;
    }

    /** The quantity that the goal makes least. */
    public double valueOf(Outcome outcome) {
        return switch (objective) {
            case RELIABILITY, FAULTS -> outcome.risk();
            case COST -> outcome.cost();
            case HOURS -> outcome.hours();
        };
    }

    public boolean isMetBy(Outcome outcome) {
        return outcome.cost() <= costCap && (!seeksTarget() || outcome.logReliability() >= Math.log(target));
    }
}
