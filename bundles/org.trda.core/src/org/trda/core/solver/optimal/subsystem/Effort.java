package org.trda.core.solver.optimal.subsystem;

import org.trda.core.solver.SolverEffort;

/**
 * How hard to search. The gap that is good enough widens in two steps as the work mounts, and then the search stops
 * whatever the gap. Gaps are shares of the objective; work is in the units of {@link Work}, some 200 million a second.
 *
 * @param precision the share of the objective to which plans are polished
 */
public record Effort(double precision, long fineWork, long fairWork, long allWork) {
    /** The three gaps each lie a little under a round figure: 0.02%, 0.1% and 1%. */
    private static final double FINE_GAP = 1.5e-4;

    public static final double FAIR_GAP = 8e-4;
    private static final double WIDE_GAP = 8e-3;

    /** For one plan of a front. */
    public static final Effort GLANCE = new Effort(2e-4, 0, 0, 200_000);

    /** In a system of more modules the fine gap is a fraction of one module's risk, and not worth the wait. */
    public static final int LARGE = 500;

    /** Where no subsystem has more blocks, the fine gap is nearly always in reach, and so worth more work. */
    private static final int PLAIN_BLOCKS = 7;

    /** How many times the normal work a thorough search may take. */
    private static final int THOROUGH = 20;

    /** For the plan that the user asked for. Large systems get work in proportion. */
    public static Effort of(SolverEffort chosen, Subsystem[] parts) {
        int modules = 0;
        boolean plain = true;
        for (Subsystem part : parts) {
            modules += part.leaves.length;
            plain &= part.size <= PLAIN_BLOCKS;
        }
        long fair = 300_000_000 + 150_000L * modules;
        long all = 400_000_000 + 200_000L * modules;
        if (chosen == SolverEffort.THOROUGH) {
            return new Effort(1e-6, 2 * all, THOROUGH * all, THOROUGH * all);
        }
        return modules > LARGE ? new Effort(1e-4, 0, fair, all) : new Effort(1e-6, plain ? fair : fair / 10, fair, all);
    }

    /** For one of many plans, which needs no close proof. */
    public static Effort brief(int modules) {
        return new Effort(1e-5, 0, 2_000_000 + 5_000L * modules, 2_000_000 + 10_000L * modules);
    }

    /** For each plan of a thorough front. */
    public static Effort forEach(int modules) {
        return new Effort(1e-5, 0, 10_000_000 + 100_000L * modules, 20_000_000 + 100_000L * modules);
    }

    /** For a search that only prepares the one asked for. */
    public Effort preliminary() {
        return new Effort(precision, fineWork / 50, fairWork / 10, allWork / 4);
    }

    public double gapAfter(long work) {
        return work < fineWork ? FINE_GAP : work < fairWork ? FAIR_GAP : WIDE_GAP;
    }
}
