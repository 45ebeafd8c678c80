package org.trda.model.validation;

import java.util.List;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.model.Phase;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Schedule;
import org.trda.model.parameters.PhaseParameters;

/** The rules for the list of phases. */
final class PhaseRules {
    private static final TrdaPackage META = TrdaPackage.eINSTANCE;

    private PhaseRules() {}

    static void check(SystemModel model, Findings findings) {
        List<Phase> phases = model.getPhases();
        if (phases.isEmpty() || phases.size() > Limits.PHASES) {
            findings.error(
                    model,
                    META.getSystemModel_Phases(),
                    "There must be from 1 to " + Figures.hours(Limits.PHASES) + " phases, but there are "
                            + phases.size() + ".");
        }
        long budget = 0;
        boolean earlierOpen = false;
        for (Phase phase : phases) {
            findings.check(phase, PhaseParameters.ALL);
            if (PhaseParameters.HOURS.problem(phase).isEmpty()) {
                budget += phase.getHours();
            }
            if (phase.isClosed() && earlierOpen) {
                findings.error(phase, META.getPhase_Closed(), "The phase is closed, but an earlier one is open.");
            }
            earlierOpen |= !phase.isClosed();
        }
        checkDates(model, findings);
        if (budget > Limits.HOURS) {
            findings.error(
                    model,
                    META.getSystemModel_Phases(),
                    "The budget must be at most " + Figures.hours(Limits.HOURS) + " hours, but is "
                            + Figures.hours(budget) + ".");
        }
    }

    /** Dates are typed one by one, so missing ones are no error. */
    private static void checkDates(SystemModel model, Findings findings) {
        List<Phase> phases = model.getPhases();
        boolean started = !model.getStartDate().isBlank();
        if (!started && phases.stream().allMatch(phase -> phase.getEndDate().isBlank() && phase.getTesters() == null)) {
            return;
        }
        if (!started) {
            findings.warning(
                    model, META.getSystemModel_StartDate(), "Dates and testers count once the first day is given.");
        }
        phases.stream()
                .filter(phase -> phase.getEndDate().isBlank())
                .findFirst()
                .ifPresent(phase -> findings.warning(
                        phase, META.getPhase_EndDate(), "Dates and testers count once every phase has a last day."));
        List<Schedule.Days> days = Schedule.days(model);
        for (int index = 0; index < days.size(); index++) {
            if (days.get(index).working() == 0) {
                findings.warning(phases.get(index), META.getPhase_EndDate(), "The phase has no working day.");
            }
        }
    }
}
