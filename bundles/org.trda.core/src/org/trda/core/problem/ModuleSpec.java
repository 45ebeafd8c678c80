package org.trda.core.problem;

import org.trda.core.growth.Growth;

/**
 * A module as a solver sees it. Planned hours are those still to come, on top of {@code hoursTested}.
 *
 * @param hoursTested the hours before the plan and in closed phases
 * @param minHours the least planned hours, over all phases
 * @param maxHours the most planned hours, or {@link #UNLIMITED}
 * @param minReliability the least reliability at the end; 0 for none
 * @param weight the harm of one of its faults
 * @param usage the share of operating time in which it runs
 */
public record ModuleSpec(
        String name,
        Growth growth,
        CostCurve cost,
        double hoursTested,
        long minHours,
        long maxHours,
        double minReliability,
        double weight,
        double usage,
        PhaseLimits phases) {
    /** More than any budget, and small enough that sums of it do not overflow. */
    public static final long UNLIMITED = 1_000_000_000_000L;

    /** A module of weight 1 that always runs, and can be tested in any phase. */
    public ModuleSpec(
            String name,
            Growth growth,
            CostCurve cost,
            double hoursTested,
            long minHours,
            long maxHours,
            double minReliability) {
        this(name, growth, cost, hoursTested, minHours, maxHours, minReliability, 1, 1, PhaseLimits.NONE);
    }

    /** An untested module with no limits. */
    public static ModuleSpec of(String name, Growth growth, CostCurve cost) {
        return new ModuleSpec(name, growth, cost, 0, 0, UNLIMITED, 0);
    }

    public ModuleSpec withGrowth(Growth other) {
        return new ModuleSpec(
                name, other, cost, hoursTested, minHours, maxHours, minReliability, weight, usage, phases);
    }

    public ModuleSpec withCost(CostCurve other) {
        return new ModuleSpec(
                name, growth, other, hoursTested, minHours, maxHours, minReliability, weight, usage, phases);
    }

    public ModuleSpec withMinHours(long hours) {
        return withHours(hours, maxHours);
    }

    public ModuleSpec withHours(long least, long most) {
        return new ModuleSpec(name, growth, cost, hoursTested, least, most, minReliability, weight, usage, phases);
    }

    public ModuleSpec withImpact(double otherWeight, double otherUsage) {
        return new ModuleSpec(
                name, growth, cost, hoursTested, minHours, maxHours, minReliability, otherWeight, otherUsage, phases);
    }

    public ModuleSpec withPhases(PhaseLimits other) {
        return new ModuleSpec(
                name, growth, cost, hoursTested, minHours, maxHours, minReliability, weight, usage, other);
    }

    /** The module runs for its share of the mission. */
    public double logReliability(double plannedHours, double missionTime) {
        return usage == 0 ? 0 : growth.logReliability(hoursTested + plannedHours, missionTime * usage);
    }

    /** The faults expected to remain after these hours, not weighted. It never rises with them. */
    public double faultsLeft(double plannedHours) {
        return growth.faultsLeft(hoursTested + plannedHours);
    }

    /** The faults expected to be found between two counts of planned hours. */
    public double faultsFound(double fromHours, double toHours) {
        return toHours > fromHours ? growth.expectedFailures(hoursTested + fromHours, hoursTested + toHours) : 0;
    }

    public double cost(double plannedHours, double missionTime) {
        return cost.at(Math.exp(logReliability(plannedHours, missionTime)), plannedHours);
    }

    /** The fewest planned hours that meet the pins and both lower limits. It exceeds {@code maxHours} where none do. */
    public long leastHours(double missionTime) {
        double wanted = Math.log(minReliability);
        long least = Math.max(minHours, phases.pinnedTotal());
        if (logReliability(least, missionTime) >= wanted) {
            return least;
        }
        long tooFew = least;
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
