package org.trda.model.editing;

import java.util.Optional;
import java.util.OptionalLong;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.Pin;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaFactory;

/** The cells of the plan that the user has fixed. Phases are numbered from 1. */
public final class Pins {

    private Pins() {}

    public static OptionalLong hours(SoftwareModule module, int phase) {
        return module.getPins().stream()
                .filter(pin -> pin.getPhase() == phase)
                .mapToLong(Pin::getHours)
                .findFirst();
    }

    /** Throws where this cell cannot have these hours, and changes nothing. */
    public static void check(SystemModel model, SoftwareModule module, int phase, long hours) throws InputException {
        if (phase >= 1 && phase <= PhaseEdits.closedCount(model)) {
            throw new InputException("Phase " + phase + " is closed, so its hours are those that it spent.");
        }
        Optional<String> conflict = conflict(module, model.getPhases().size(), phase, hours);
        if (conflict.isPresent()) {
            throw new InputException(conflict.get());
        }
    }

    /** Why a module cannot have this pin. Pins that clash only together are named when the plan is made. */
    public static Optional<String> conflict(SoftwareModule module, int phaseCount, int phase, long hours) {
        String pinned = "It is pinned to " + Figures.count(hours, "hour") + " in phase " + phase;
        Integer first = module.getFirstPhase();
        Integer last = module.getLastPhase();
        if (phase < 1 || phase > phaseCount) {
            return Optional.of(pinned + ", but the phases run from 1 to " + phaseCount + ".");
        }
        if (hours < 0 || hours > Limits.HOURS) {
            return Optional.of(pinned + ", but hours must be from 0 to " + Figures.hours(Limits.HOURS) + ".");
        }
        if (hours > 0 && first != null && phase < first) {
            return Optional.of(pinned + ", but its first phase is " + first + ".");
        }
        return hours > 0 && last != null && phase > last
                ? Optional.of(pinned + ", but its last phase is " + last + ".")
                : Optional.empty();
    }

    public static void set(SoftwareModule module, int phase, long hours) {
        remove(module, phase);
        Pin pin = TrdaFactory.eINSTANCE.createPin();
        pin.setPhase(phase);
        pin.setHours(hours);
        module.getPins()
                .add(
                        (int) module.getPins().stream()
                                .filter(other -> other.getPhase() < phase)
                                .count(),
                        pin);
    }

    public static void remove(SoftwareModule module, int phase) {
        module.getPins().removeIf(pin -> pin.getPhase() == phase);
    }

    public static void clear(SystemModel model) {
        Models.modules(model).forEach(module -> module.getPins().clear());
    }

    /** The pins of the open phases. */
    public static long count(SystemModel model) {
        int closed = PhaseEdits.closedCount(model);
        return Models.modules(model).stream()
                .flatMap(module -> module.getPins().stream())
                .filter(pin -> pin.getPhase() > closed)
                .count();
    }
}
