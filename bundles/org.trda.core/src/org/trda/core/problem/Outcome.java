package org.trda.core.problem;

/** What a plan achieves. Reliability is kept as its logarithm, which stays exact near 0 and near 1. */
public record Outcome(double logReliability, double cost, long hours) {
    public double reliability() {
        return Math.exp(logReliability);
    }

    /** Pareto dominance on reliability and cost. */
    public boolean dominates(Outcome other) {
        return logReliability >= other.logReliability
                && cost <= other.cost
                && (logReliability > other.logReliability || cost < other.cost);
    }
}
