package org.trda.core.solver.optimal.bound;

import java.util.Arrays;

/**
 * What the members of a group can do in one cell. Where the cell fixes how many modules pass their thresholds, those
 * that may still end on either side are undecided.
 *
 * @param members each member's offer; for an undecided one, that up to its threshold
 * @param undecided indices into the members
 * @param passing each undecided module's offer past its threshold
 * @param passes how many of them pass
 * @param fromHours what the group takes at least, where it runs side by side; else 0
 */
public record Offers(
        Offer[] members,
        int[] undecided,
        Offer[] passing,
        int passes,
        boolean sideBySide,
        double fromHours,
        double toHours) {

    /** Each member's offer, where the undecided modules of the highest safeties are those that pass. */
    Offer[] chosenBy(double[] safeties) {
        if (undecided.length == 0) {
            return members;
        }
        Offer[] chosen = members.clone();
        double[] keys = new double[undecided.length];
        Arrays.setAll(keys, i -> -safeties[undecided[i]]);
        int[] order = Ranks.rising(keys);
        for (int i = 0; i < passes; i++) {
            chosen[undecided[order[i]]] = passing[order[i]];
        }
        return chosen;
    }
}
