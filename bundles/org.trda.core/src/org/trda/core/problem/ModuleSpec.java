package org.trda.core.problem;

import org.trda.core.growth.Growth;

/**
 * A module as a solver sees it. Planned hours are those still to come, on top of {@code hoursTested}.
 *
 * @param hoursTested the hours before the plan and in closed phases
 * @param minHours the least planned hours, over all phases
 * @param maxHours the most planned hours, or {@link #UNLIMITED}
 * @param minReliability the least reliability at the end; 0 for none
 */
public record ModuleSpec(
        String name,
        Growth growth,
        CostCurve cost,
        double hoursTested,
        long minHours,
        long maxHours,
        double minReliability) {
    /** More than any budget, and small enough that sums of it do not overflow. */
    public static final long UNLIMITED = 1_000_000_000_000L;

    /** An untested module with no limits. */
    public static ModuleSpec of(String name, Growth growth, CostCurve cost) {
        return new ModuleSpec(name, growth, cost, 0, 0, UNLIMITED, 0);
    }

    public ModuleSpec withGrowth(Growth other) {
        return new ModuleSpec(name, other, cost, hoursTested, minHours, maxHours, minReliability);
    }

    public ModuleSpec withMinHours(long hours) {
        return new ModuleSpec(name, growth, cost, hoursTested, hours, maxHours, minReliability);
    }

    public double logReliability(double plannedHours, double missionTime) {
        return growth.logReliability(hoursTested + plannedHours, missionTime);
    }

    public double cost(double plannedHours, double missionTime) {
        return cost.at(Math.exp(logReliability(plannedHours, missionTime)), plannedHours);
    }

    /** The fewest planned hours that meet both lower limits. It exceeds {@code maxHours} where none do. */
    public long leastHours(double missionTime) {
        double wanted = Math.log(minReliability);
        if (logReliability(minHours, missionTime) >= wanted) {
            return minHours;
        }
        long tooFew = minHours;
        long enough = UNLIMITED + 1;
        while (enough - tooFew > 1) {
            long middle = (tooFew + enough) / 2;
            if (logReliability(middle, missionTime) >= wanted) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return enough;
    }
}
