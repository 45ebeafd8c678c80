package org.trda.model.planning;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;
import org.trda.model.Observation;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;

/** The hours that closed phases really spent, and what that leaves for the open ones. */
final class Ledger {
    /** Sums of decimal hours, such as 0.1 + 0.2 + 0.7, may miss a whole number by this much. */
    private static final double ROUNDING = 1e-6;

    private final double[][] spentByPhase;
    private final List<Long> ownHours;
    private final boolean carryOver;

    Ledger(SystemModel model) {
        List<SoftwareModule> modules = Models.modules(model);
        ownHours = PhaseEdits.hours(model);
        carryOver = model.isCarryOver();
        spentByPhase = new double[PhaseEdits.closedCount(model)][modules.size()];
        for (int i = 0; i < modules.size(); i++) {
            for (Observation observation : modules.get(i).getObservations()) {
                if (observation.getPhase() >= 1 && observation.getPhase() <= spentByPhase.length) {
                    spentByPhase[observation.getPhase() - 1][i] += observation.getHours();
                }
            }
        }
    }

    int closedPhases() {
        return spentByPhase.length;
    }

    double spent(int module, int phase) {
        return spentByPhase[phase][module];
    }

    double spent(int module) {
        double hours = 0;
        for (double[] phase : spentByPhase) {
            hours += phase[module];
        }
        return hours;
    }

    /** What passes to the next phase of what one has left. Overspent hours are owed even where unused ones are lost. */
    double carried(double left) {
        return carryOver ? left : Math.min(0, left);
    }

    /** The open phases' hours. The first gains what closed phases carry over; overspent hours come off them in order. */
    List<Long> openHours(Structure structure, TimeRule rule) {
        double left = 0;
        for (int phase = 0; phase < spentByPhase.length; phase++) {
            double[] spent = spentByPhase[phase];
            left = carried(left + ownHours.get(phase) - rule.hours(structure, module -> spent[module]));
        }
        long carried = roundDown(left);
        List<Long> open = new ArrayList<>();
        for (long own : ownHours.subList(spentByPhase.length, ownHours.size())) {
            open.add(Math.max(0, own + carried));
            carried = Math.min(0, own + carried);
        }
        return open;
    }

    static long roundDown(double hours) {
        return (long) Math.floor(hours + ROUNDING);
    }
}
