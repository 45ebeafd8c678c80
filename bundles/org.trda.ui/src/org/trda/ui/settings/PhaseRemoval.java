package org.trda.ui.settings;

import java.util.List;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** Takes phases out of a model, together with what the modules hold for them. */
final class PhaseRemoval {
    private PhaseRemoval() {}

    /** Removes the phases from index {@code from} up to, but not including, {@code to}. Later ones move up. */
    static void remove(SystemModel model, int from, int to) {
        if (from >= model.getPhases().size()) {
            return;
        }
        cut(model.getPhases(), from, to);
        for (SoftwareModule module : Models.modules(model)) {
            cut(module.getPlannedHours(), from, to);
            cut(module.getPreviousHours(), from, to);
            module.getObservations().removeIf(entry -> entry.getPhase() > from && entry.getPhase() <= to);
            module.getObservations().stream()
                    .filter(entry -> entry.getPhase() > to)
                    .forEach(entry -> entry.setPhase(entry.getPhase() - (to - from)));
        }
    }

    private static void cut(List<?> byPhase, int from, int to) {
        for (int index = Math.min(to, byPhase.size()) - 1; index >= from; index--) {
            byPhase.remove(index);
        }
    }
}
