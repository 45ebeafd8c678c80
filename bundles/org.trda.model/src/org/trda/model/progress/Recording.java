package org.trda.model.progress;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.Observation;
import org.trda.model.Phase;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;

/** Enters what a phase really spent and found, and closes it. Phases are numbered from 1. */
public final class Recording {
    private Recording() {}

    /** The first open phase. */
    public static OptionalInt nextPhase(SystemModel model) {
        int closed = PhaseEdits.closedCount(model);
        return closed < model.getPhases().size() ? OptionalInt.of(closed + 1) : OptionalInt.empty();
    }

    public static boolean isRecorded(SoftwareModule module, int phase) {
        return entries(module, phase).findAny().isPresent();
    }

    /** What the plan gives the module in this phase; 0 where there is no plan. */
    public static long plannedHours(SoftwareModule module, int phase) {
        List<Long> planned = module.getPlannedHours();
        return phase <= planned.size() ? planned.get(phase - 1) : 0;
    }

    /** Replaces the module's entry for this phase. */
    public static void record(SoftwareModule module, int phase, double hours, int failures) throws InputException {
        if (!(hours >= 0 && hours <= Limits.HOURS)) {
            throw new InputException(
                    module.getName() + ": The hours must be from 0 to " + Figures.hours(Limits.HOURS) + ".");
        }
        if (failures < 0) {
            throw new InputException(module.getName() + ": The failures cannot be negative.");
        }
        record(module, phase, new FailureLog(List.of(Stretch.counted(0, hours, failures))));
    }

    /** Replaces the module's entry for this phase by a log whose clock starts with the phase. */
    public static void record(SoftwareModule module, int phase, FailureLog log) throws InputException {
        if (log.end() == 0 && log.failures() > 0) {
            throw new InputException(module.getName() + ": " + Figures.count(log.failures(), "failure")
                    + " cannot have come in 0 hours of test. Give the hours too.");
        }
        Observations.replace(module, phase, log);
    }

    public static void clear(SoftwareModule module, int phase) {
        Observations.replace(module, phase, FailureLog.EMPTY);
    }

    /** The modules that the plan gave hours in this phase, and that have no entry for it. */
    public static List<SoftwareModule> unrecorded(SystemModel model, int phase) {
        return Models.modules(model).stream()
                .filter(module -> plannedHours(module, phase) > 0 && !isRecorded(module, phase))
                .toList();
    }

    /** Whether the module has an entry for this phase, and its failures are part of it. */
    public static boolean hasFailures(SoftwareModule module, int phase) {
        return entries(module, phase).anyMatch(observation -> !observation.isFailuresPending());
    }

    /** Replaces the module's entry for this phase by hours whose failures are still to be entered. */
    public static void recordHours(SoftwareModule module, int phase, double hours) throws InputException {
        record(module, phase, hours, 0);
        awaitFailures(module, phase);
    }

    /** The modules that were tested in this phase, and whose failures are still to be entered. */
    public static List<SoftwareModule> uncounted(SystemModel model, int phase) {
        return Models.modules(model).stream()
                .filter(module ->
                        entries(module, phase).anyMatch(entry -> entry.isFailuresPending() && entry.getHours() > 0))
                .toList();
    }

    /** Enters the planned hours for each {@link #unrecorded} module, and leaves its failures to be entered. */
    public static void fillAsPlanned(SystemModel model, int phase) {
        for (SoftwareModule module : unrecorded(model, phase)) {
            Stretch planned = Stretch.counted(0, plannedHours(module, phase), 0);
            Observations.replace(module, phase, new FailureLog(List.of(planned)));
            awaitFailures(module, phase);
        }
    }

    private static void awaitFailures(SoftwareModule module, int phase) {
        entries(module, phase).forEach(entry -> entry.setFailuresPending(true));
    }

    private static Stream<Observation> entries(SoftwareModule module, int phase) {
        return module.getObservations().stream().filter(observation -> observation.getPhase() == phase);
    }

    /** From now on the phase's entries stand in place of its plan. A module without one spent no hours, and failures that are still to be entered count as none. */
    public static void close(SystemModel model, int phase) throws InputException {
        checkClosable(model, phase);
        model.getPhases().get(phase - 1).setClosed(true);
        Models.modules(model).stream()
                .flatMap(module -> entries(module, phase))
                .forEach(entry -> entry.setFailuresPending(false));
    }

    /** Throws unless the phase exists and all before it are closed. */
    public static void checkClosable(SystemModel model, int phase) throws InputException {
        checkExists(model, phase);
        int next = PhaseEdits.closedCount(model) + 1;
        if (phase > next) {
            throw new InputException(
                    "Phase " + next + " is still open. Record and close it before phase " + phase + ".");
        }
    }

    public static void checkExists(SystemModel model, int phase) throws InputException {
        int count = model.getPhases().size();
        if (phase < 1 || phase > count) {
            throw new InputException(
                    "There is no phase " + phase + ": the model has " + Figures.count(count, "phase") + ".");
        }
    }

    /** Reopens this phase and those after it. Their entries stay, but count no longer. */
    public static void reopen(SystemModel model, int phase) {
        model.getPhases().stream().skip(phase - 1).filter(Phase::isClosed).forEach(later -> later.setClosed(false));
    }
}
