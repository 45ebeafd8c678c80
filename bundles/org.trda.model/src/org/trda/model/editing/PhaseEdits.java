package org.trda.model.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.trda.core.problem.Phases;
import org.trda.model.NewFaults;
import org.trda.model.Observation;
import org.trda.model.Phase;
import org.trda.model.Pin;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaFactory;

/** Reads and changes the list of phases. */
public final class PhaseEdits {
    private PhaseEdits() {}

    /** Each phase's own hours, closed phases included. */
    public static List<Long> hours(SystemModel model) {
        return model.getPhases().stream().map(Phase::getHours).toList();
    }

    /** Gives the model exactly these phases, adding or removing at the end. Those that stay keep their names, and
     * modules their first and last phases. */
    public static void setHours(SystemModel model, List<Long> hours) {
        List<Phase> phases = model.getPhases();
        drop(model, hours.size(), phases.size());
        while (phases.size() < hours.size()) {
            Schedule.append(model, TrdaFactory.eINSTANCE.createPhase());
        }
        for (int i = 0; i < hours.size(); i++) {
            setHours(phases.get(i), hours.get(i));
        }
    }

    /** Hours that are given outright replace the testers that gave other ones. */
    public static void setHours(Phase phase, long hours) {
        if (phase.getHours() != hours) {
            phase.setHours(hours);
            phase.setTesters(null);
        }
    }

    /**
     * Removes the phases from index {@code from} up to, but not including, {@code to}, together with what the modules
     * hold for them. Later ones move up.
     */
    public static void remove(SystemModel model, int from, int to) {
        drop(model, from, to);
        Models.modules(model)
                .forEach(
                        module -> moveWindow(module, from, to, model.getPhases().size()));
    }

    private static void drop(SystemModel model, int from, int to) {
        if (from >= model.getPhases().size()) {
            return;
        }
        cut(model.getPhases(), from, to);
        for (SoftwareModule module : Models.modules(model)) {
            cut(module.getPlannedHours(), from, to);
            cut(module.getPreviousHours(), from, to);
            renumber(module.getObservations(), Observation::getPhase, Observation::setPhase, from, to);
            renumber(module.getNewFaults(), NewFaults::getPhase, NewFaults::setPhase, from, to);
            renumber(module.getPins(), Pin::getPhase, Pin::setPhase, from, to);
        }
        Schedule.updateHours(model);
    }

    private static <E> void renumber(
            List<E> entries, ToIntFunction<E> number, ObjIntConsumer<E> setter, int from, int to) {
        entries.removeIf(entry -> number.applyAsInt(entry) > from && number.applyAsInt(entry) <= to);
        for (E entry : entries) {
            if (number.applyAsInt(entry) > to) {
                setter.accept(entry, number.applyAsInt(entry) - (to - from));
            }
        }
    }

    /** A window keeps the phases that are left of it. One that loses them all takes the nearest. */
    private static void moveWindow(SoftwareModule module, int from, int to, int phasesLeft) {
        Integer first = module.getFirstPhase();
        Integer last = module.getLastPhase();
        int least = first == null ? 1 : first;
        if (first != null && first > from) {
            least = Math.clamp(first > to ? first - (to - from) : from + 1, 1, Math.max(1, phasesLeft));
            module.setFirstPhase(least);
        }
        if (last != null && last > from) {
            module.setLastPhase(Math.max(least, last > to ? last - (to - from) : from));
        }
    }

    private static void cut(List<?> byPhase, int from, int to) {
        for (int index = Math.min(to, byPhase.size()) - 1; index >= from; index--) {
            byPhase.remove(index);
        }
    }

    /** The own hours of all phases. */
    public static long budget(SystemModel model) {
        return Phases.total(hours(model));
    }

    /** How many phases at the start are closed. */
    public static int closedCount(SystemModel model) {
        return (int) model.getPhases().stream().takeWhile(Phase::isClosed).count();
    }

    /** The own hours of the closed phases. */
    public static long closedHours(SystemModel model) {
        return Phases.total(hours(model).subList(0, closedCount(model)));
    }

    /**
     * Changes the whole budget. Closed phases stay, and the open ones, at least one, share the rest in their present
     * proportions.
     */
    public static void setBudget(SystemModel model, long budget) {
        List<Long> hours = hours(model);
        List<Long> open = hours.subList(closedCount(model), hours.size());
        setOpenHours(model, Phases.scaled(open.isEmpty() ? List.of(0L) : open, openBudget(model, budget)));
    }

    /**
     * Splits the budget into {@code count} phases. Closed phases stay, and the others, at least one, are equal. The
     * last day stays too.
     */
    public static void splitEvenly(SystemModel model, long budget, int count) {
        List<Schedule.Days> days = Schedule.days(model);
        setOpenHours(model, Phases.even(openBudget(model, budget), Math.max(1, count - closedCount(model))));
        if (!days.isEmpty() && days.size() != model.getPhases().size()) {
            Schedule.spreadOpenPhases(model, days.getLast().last());
        }
    }

    /** Shares the budget among the open phases, which have dates, as their working days do. */
    public static void splitByWorkingDays(SystemModel model, long budget) {
        List<Long> days = Schedule.days(model).stream()
                .skip(closedCount(model))
                .map(Schedule.Days::working)
                .toList();
        setOpenHours(model, Phases.scaled(days, openBudget(model, budget)));
    }

    private static long openBudget(SystemModel model, long budget) {
        return Math.max(0, budget - closedHours(model));
    }

    private static void setOpenHours(SystemModel model, List<Long> open) {
        List<Long> all = new ArrayList<>(hours(model).subList(0, closedCount(model)));
        all.addAll(open);
        setHours(model, all);
    }

    /** The name of the phase at this index, or "Phase 3" where it has none. */
    public static String label(SystemModel model, int index) {
        String name = model.getPhases().get(index).getName();
        return name == null || name.isBlank() ? "Phase " + (index + 1) : name;
    }
}
