package org.trda.model.progress;

import java.util.List;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.NewFaults;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaFactory;

/**
 * The faults that code written during a phase is expected to have added. They count at once, from the end of the hours that
 * the module has had by that phase. Phases are numbered from 1.
 */
public final class NewCode {
    private static final double MOST_FAULTS = 1e9;

    private NewCode() {}

    /** The phase in which code that changes today falls: the first open one, or the last. */
    public static int currentPhase(SystemModel model) {
        return Recording.nextPhase(model).orElse(model.getPhases().size());
    }

    public static double faults(SoftwareModule module, int phase) {
        return module.getNewFaults().stream()
                .filter(added -> added.getPhase() == phase)
                .mapToDouble(NewFaults::getFaults)
                .sum();
    }

    /** Replaces the phase's entry; 0 removes it. */
    public static void set(SoftwareModule module, int phase, double faults) throws InputException {
        if (!(faults >= 0 && faults <= MOST_FAULTS)) {
            throw new InputException(
                    module.getName() + ": The new faults must be from 0 to " + Figures.hours(MOST_FAULTS) + ".");
        }
        List<NewFaults> all = module.getNewFaults();
        all.removeAll(all.stream().filter(old -> old.getPhase() == phase).toList());
        if (faults > 0) {
            NewFaults entry = TrdaFactory.eINSTANCE.createNewFaults();
            entry.setPhase(phase);
            entry.setFaults(faults);
            all.add((int) all.stream().takeWhile(old -> old.getPhase() < phase).count(), entry);
        }
    }

    public static void add(SoftwareModule module, int phase, double faults) throws InputException {
        set(module, phase, faults(module, phase) + faults);
    }
}
