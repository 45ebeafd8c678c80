package org.trda.core.solver.optimal.master;

import org.trda.core.solver.optimal.subsystem.Draft;
import org.trda.core.solver.optimal.subsystem.Work;

/** Takes out the hours that buy nothing: those on the flat part of a curve, or beside a member that cannot fail. */
public final class Trimmer {
    /** The share of the system's risk that counts as nothing, being rounding error. */
    private static final double NOTHING = 1e-13;

    private Trimmer() {}

    /** The plan with each module cut back as far as leaves the risk as it is. Hours and cost can only fall. */
    public static long[] trim(Decomposition decomposition, long[] totals) {
        Draft[] plan = decomposition.drafts(totals);
        double slack = NOTHING * Draft.total(plan).risk() / plan.length;
        for (Draft draft : plan) {
            double allowed = draft.risk[draft.part.root] + slack;
            for (int leaf : draft.part.leaves) {
                cutBack(draft, leaf, allowed, decomposition.work);
            }
        }
        return decomposition.totals(plan);
    }

    private static void cutBack(Draft draft, int leaf, double allowed, Work work) {
        double enough = draft.hours[leaf];
        double tooFew = draft.part.least[leaf] - 1;
        // Most modules need their last hour, and most others need none.
        double next = enough - 1;
        for (int step = 0; enough - tooFew > 1; step++) {
            if (riskAt(draft, leaf, next, work) <= allowed) {
                enough = next;
            } else {
                tooFew = next;
            }
            next = step == 0 ? tooFew + 1 : Math.floor((enough + tooFew) / 2);
        }
        if (draft.hours[leaf] != enough) {
            riskAt(draft, leaf, enough, work);
        }
    }

    private static double riskAt(Draft draft, int leaf, double hours, Work work) {
        draft.setModule(leaf, hours);
        draft.combineAbove(leaf);
        work.add(Work.MODULE + draft.part.groupWork);
        return draft.risk[draft.part.root];
    }
}
