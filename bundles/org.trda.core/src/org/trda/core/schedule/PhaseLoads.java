package org.trda.core.schedule;

import java.util.Arrays;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;

/** The time that each phase spends, against what it may: its own hours and, where they carry over, those left before. */
public final class PhaseLoads {
    private final Problem problem;
    private final long[] spent;

    public PhaseLoads(Problem problem, Plan plan) {
        this.problem = problem;
        spent = new long[problem.phaseCount()];
        Arrays.setAll(spent, phase -> problem.timeRule().hours(problem.structure(), plan.phase(phase)));
    }

    /**
     * Each phase has a limit, on its own time or on that of all phases so far. A phase's time counts for the limits from
     * its own to this one.
     */
    public static int lastRow(Problem problem, int phase) {
        return problem.carryOver() ? problem.phaseCount() - 1 : phase;
    }

    public long spent(int phase) {
        return spent[phase];
    }

    /** Takes each module's new hours in a phase. */
    public void set(int phase, long[] moduleHours) {
        spent[phase] = problem.timeRule().hours(problem.structure(), moduleHours);
    }

    /** The most that a phase may spend while the others stay as they are. */
    public long room(int phase) {
        return room(phase, spent.length);
    }

    /** The same, with no regard for this later phase and those after it. */
    long room(int phase, int until) {
        long spare = Long.MAX_VALUE;
        long left = 0;
        for (int other = problem.carryOver() ? 0 : phase; other < (problem.carryOver() ? until : phase + 1); other++) {
            left += problem.phaseHours().get(other) - spent[other];
            spare = other >= phase ? Math.min(spare, left) : spare;
        }
        return spent[phase] + spare;
    }

    public boolean fit() {
        long left = 0;
        for (int phase = 0; phase < spent.length && left >= 0; phase++) {
            left = (problem.carryOver() ? left : 0) + problem.phaseHours().get(phase) - spent[phase];
        }
        return left >= 0;
    }
}
