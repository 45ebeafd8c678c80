package org.trda.core.solver.optimal.phases.pricing;

import java.util.Arrays;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.schedule.Part;

/** A range for the total of each module of a part. */
public record Box(long[] least, long[] most) {
    /** All totals worth having. A module that testing cannot improve stays at its least. */
    public static Box of(Part part) {
        long[] least = part.problem().leastHours();
        long[] most = new long[least.length];
        for (int i = 0; i < most.length; i++) {
            ModuleSpec module = part.module(i);
            most[i] = Math.max(
                    least[i], Math.min(module.maxHours(), part.problem().mostHours(module.phases())));
            if (Point.of(part, i, most[i]).level()
                    >= Point.of(part, i, least[i]).level()) {
                most[i] = least[i];
            }
        }
        return new Box(least, most);
    }

    public boolean holds(long[] totals) {
        for (int i = 0; i < totals.length; i++) {
            if (totals[i] < least[i] || totals[i] > most[i]) {
                return false;
            }
        }
        return true;
    }

    /** The totals in the box that are nearest to so many times these. */
    long[] nearest(long[] totals, double times) {
        long[] inside = new long[totals.length];
        Arrays.setAll(inside, i -> Math.clamp(Math.round(totals[i] * times), least[i], most[i]));
        return inside;
    }

    Box with(int module, long from, long to) {
        Box box = new Box(least.clone(), most.clone());
        box.least[module] = from;
        box.most[module] = to;
        return box;
    }
}
