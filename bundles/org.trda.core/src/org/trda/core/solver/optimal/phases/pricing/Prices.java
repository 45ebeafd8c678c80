package org.trda.core.solver.optimal.phases.pricing;

/**
 * What a unit of risk, a unit of cost and an hour of each phase are worth in units of the objective. None is negative.
 */
public record Prices(double risk, double cost, double[] hours) {
    /** Of these phases, at least one, the first of the lowest price. */
    public int cheapest(int[] phases) {
        int best = phases[0];
        for (int phase : phases) {
            best = hours[phase] < hours[best] ? phase : best;
        }
        return best;
    }
}
