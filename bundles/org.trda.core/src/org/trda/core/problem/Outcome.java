package org.trda.core.problem;

/**
 * What a plan achieves. Reliability is kept as its logarithm, which stays exact near 0 and near 1.
 *
 * @param risk what testing is to lower: the weighted faults left where the goal counts faults, and else −ln R
 */
public record Outcome(double logReliability, double cost, long hours, double risk) {
    /** Under a goal that does not count faults. */
    public Outcome(double logReliability, double cost, long hours) {
        this(logReliability, cost, hours, -logReliability);
    }

    public double reliability() {
        return Math.exp(logReliability);
    }

    public Outcome withHours(long other) {
        return new Outcome(logReliability, cost, other, risk);
    }

    /** Pareto dominance on risk and cost. */
    public boolean dominates(Outcome other) {
        return risk <= other.risk && cost <= other.cost && (risk < other.risk || cost < other.cost);
    }
}
