package org.trda.core.solver.optimal.phases;

import org.trda.core.solver.SolverEffort;

/**
 * How hard to search. The gap that is good enough widens in two steps as the work mounts, and then the search stops
 * whatever the gap. Work is counted in steps of a few nanoseconds and never in time, so every machine gives the same plan.
 */
record PhasedEffort(long fineWork, long fairWork, long allWork) {
    private static final double FINE_GAP = 1e-4;
    private static final double FAIR_GAP = 1e-3;

    /** Under 1%, even with what giving up scraps may lose. */
    private static final double WIDE_GAP = 7e-3;

    /** So many times the work, for a user who asks for it. */
    private static final int THOROUGH = 20;

    /** For the plan that the user asked for. Large systems get work in proportion. */
    static PhasedEffort of(SolverEffort asked, int modules) {
        long times = asked == SolverEffort.THOROUGH ? THOROUGH : 1;
        return new PhasedEffort(
                times * (10_000_000 + 20_000L * modules),
                times * (200_000_000 + 50_000L * modules),
                times * (800_000_000 + 200_000L * modules));
    }

    /** For one of many plans. Large systems are mostly series, whose parts take little pricing. */
    static PhasedEffort brief(int modules) {
        return new PhasedEffort(
                0, 2_000_000 + 10_000L * modules, 20_000_000 + 150_000L * Math.min(modules, 1_000) + 50_000L * modules);
    }

    /** For a bound that is only shown beside the one that the goal asks for. */
    PhasedEffort lesser() {
        return new PhasedEffort(0, fineWork, fairWork);
    }

    double gapAfter(long work) {
        return work < fineWork ? FINE_GAP : work < fairWork ? FAIR_GAP : WIDE_GAP;
    }
}
