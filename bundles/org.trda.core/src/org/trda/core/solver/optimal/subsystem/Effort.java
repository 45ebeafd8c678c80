package org.trda.core.solver.optimal.subsystem;

import org.trda.core.solver.SolverEffort;

/**
 * How hard to search. The gap that is good enough widens in two steps as the work mounts, and then the search stops
 * whatever the gap. Gaps are shares of the objective; work is in the units of {@link Work}.
 *
 * @param precision the share of the objective to which plans are polished
 */
public record Effort(double precision, long fineWork, long fairWork, long allWork) {
    static final double FINE_GAP = 1e-4;
    public static final double FAIR_GAP = 8e-4;
    static final double WIDE_GAP = 8e-3;

    /** For one plan of a front. */
    public static final Effort GLANCE = new Effort(2e-4, 0, 0, 200_000);

    /** For the plan that the user asked for. Large systems get work in proportion. */
    public static Effort of(SolverEffort chosen, int modules) {
        long fair = 100_000_000 + 10_000L * modules;
        long all = 600_000_000 + 100_000L * modules;
        return chosen == SolverEffort.NORMAL
                ? new Effort(1e-6, 2_000_000, fair, all)
                : new Effort(1e-6, all, 20 * all, 20 * all);
    }

    /** For one of many plans, which needs no proof. */
    public static Effort brief(int modules) {
        return new Effort(1e-5, 0, 2_000_000 + 5_000L * modules, 2_000_000 + 10_000L * modules);
    }

    public double gapAfter(long work) {
        return work < fineWork ? FINE_GAP : work < fairWork ? FAIR_GAP : WIDE_GAP;
    }
}
