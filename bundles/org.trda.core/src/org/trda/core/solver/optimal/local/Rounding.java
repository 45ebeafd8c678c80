package org.trda.core.solver.optimal.local;

import org.trda.core.solver.optimal.subsystem.Subsystem;

/** Rounds a subsystem's hours. Each error is carried on to the next, so that sums keep to whole limits. */
public final class Rounding {
    private final Subsystem part;
    private final double[] exact;
    private final double[] whole;

    private Rounding(Subsystem part, double[] hours) {
        this.part = part;
        exact = hours.clone();
        whole = hours;
        part.addUp(exact);
    }

    /** Rounds the modules' entries among each block's hours in place, and returns the error to carry on. */
    public static double round(Subsystem part, double[] hours, double carried) {
        Rounding rounding = new Rounding(part, hours);
        double error = carried;
        for (int v : part.isAdditive() ? part.leaves : new int[] {part.root}) {
            error = rounding.round(v, error);
        }
        return error;
    }

    private double round(int v, double error) {
        whole[v] =
                Math.clamp(Math.round(exact[v] + error), (long) (exact[v] + 1e-6), (long) Math.ceil(exact[v] - 1e-6));
        roundMembers(v);
        return error + exact[v] - whole[v];
    }

    private void roundMembers(int group) {
        double error = whole[group] - exact[group];
        for (int member : part.members[group]) {
            if (part.sideBySide[group]) {
                boolean fills = exact[member] > exact[group] - 1e-3;
                double hours = fills ? whole[group] : Math.min(whole[group], Math.rint(exact[member]));
                whole[member] = Math.clamp(hours, part.least[member], part.most[member]);
                roundMembers(member);
            } else {
                error = round(member, error);
            }
        }
    }
}
