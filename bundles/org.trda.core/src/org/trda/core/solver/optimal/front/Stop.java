package org.trda.core.solver.optimal.front;

import org.trda.core.problem.Outcome;
import org.trda.core.solver.optimal.master.Incumbent;
import org.trda.core.solver.optimal.master.Trimmer;
import org.trda.core.solver.optimal.subsystem.Measures;

/**
 * A plan along the front.
 *
 * @param cap the cost that it was sought for
 * @param prices those under which it is about the best
 */
record Stop(long[] totals, Outcome outcome, double cap, Measures prices) {
    static Stop of(Incumbent best, double cap) {
        long[] totals = Trimmer.trim(best.decomposition, best.totals);
        return new Stop(totals, best.decomposition.problem.evaluate(totals), cap, best.prices);
    }
}
