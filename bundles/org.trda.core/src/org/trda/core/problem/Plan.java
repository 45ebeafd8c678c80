package org.trda.core.problem;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** Whole hours for each module in each phase. */
public final class Plan {
    private final long[][] hoursByPhase;

    /** Takes one row for each phase, at least one, with an entry for each module. */
    public Plan(long[][] hoursByPhase) {
        this.hoursByPhase = new long[hoursByPhase.length][];
        for (int phase = 0; phase < hoursByPhase.length; phase++) {
            this.hoursByPhase[phase] = hoursByPhase[phase].clone();
        }
    }

    public int phaseCount() {
        return hoursByPhase.length;
    }

    public long hours(int module, int phase) {
        return hoursByPhase[phase][module];
    }

    /** Each module's hours in one phase. */
    public long[] phase(int phase) {
        return hoursByPhase[phase].clone();
    }

    /** A copy of all the hours, by phase and module. */
    public long[][] cells() {
        return Arrays.stream(hoursByPhase).map(long[]::clone).toArray(long[][]::new);
    }

    /** Each module's hours over all phases. */
    public long[] totals() {
        long[] totals = new long[hoursByPhase[0].length];
        for (long[] phase : hoursByPhase) {
            Arrays.setAll(totals, module -> totals[module] + phase[module]);
        }
        return totals;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan && Arrays.deepEquals(hoursByPhase, plan.hoursByPhase);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(hoursByPhase);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(hoursByPhase);
    }
}
