package org.trda.core.solver.optimal.local;

import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Subsystem;

/** Rounds a subsystem's hours. Each error is carried on to the next, so that sums keep to whole limits. */
public final class Rounding {
    private Rounding() {}

    /** Rounds in place, and returns the error to carry on. */
    public static double round(Draft draft, double carried) {
        Subsystem part = draft.part;
        double[] whole = new double[part.size];
        double error = carried;
        if (part.isAdditive()) {
            for (int leaf : part.leaves) {
                error = round(draft, leaf, error, whole);
            }
        } else {
            error = round(draft, part.root, error, whole);
        }
        draft.load(whole);
        return error;
    }

    private static double round(Draft draft, int v, double carried, double[] whole) {
        double exact = draft.hours[v];
        whole[v] = Math.clamp(Math.round(exact + carried), (long) (exact + 1e-6), (long) Math.ceil(exact - 1e-6));
        roundMembers(draft, v, whole);
        return carried + exact - whole[v];
    }

    private static void roundMembers(Draft draft, int group, double[] whole) {
        double error = whole[group] - draft.hours[group];
        for (int member : draft.part.members[group]) {
            if (draft.part.sideBySide[group]) {
                boolean fills = draft.hours[member] > draft.hours[group] - 1e-3;
                double hours = fills ? whole[group] : Math.min(whole[group], Math.rint(draft.hours[member]));
                whole[member] = Math.clamp(hours, draft.part.least[member], draft.part.most[member]);
                roundMembers(draft, member, whole);
            } else {
                error = round(draft, member, error, whole);
            }
        }
    }
}
