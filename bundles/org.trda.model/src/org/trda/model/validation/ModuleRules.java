package org.trda.model.validation;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.model.NewFaults;
import org.trda.model.Observation;
import org.trda.model.Pin;
import org.trda.model.SoftwareModule;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Pins;
import org.trda.model.parameters.ModuleParameters;

/** The rules for one module. */
final class ModuleRules {
    private static final TrdaPackage META = TrdaPackage.eINSTANCE;

    private static final double MOST_FAULTS = 1e12;

    private ModuleRules() {}

    static void check(SoftwareModule module, Findings findings) {
        findings.check(module, ModuleParameters.ALL);
        checkObservations(module, findings);
        if (!module.getNewFaults().stream()
                .allMatch(added -> added.getFaults() >= 0 && added.getFaults() <= MOST_FAULTS)) {
            findings.error(
                    module,
                    META.getSoftwareModule_NewFaults(),
                    "New faults must be from 0 to " + Figures.hours(MOST_FAULTS) + ".");
        }
        if (module.getPlannedHours().stream().anyMatch(hours -> hours < 0 || hours > Limits.HOURS)) {
            findings.warning(
                    module,
                    META.getSoftwareModule_PlannedHours(),
                    "The planned hours are out of range. Allocate test resources again.");
        }
    }

    /** What the module holds for phases must fit the model's. */
    static void checkPhases(SoftwareModule module, int phaseCount, int closedPhases, Findings findings) {
        IntStream.concat(
                        module.getObservations().stream().mapToInt(Observation::getPhase),
                        module.getNewFaults().stream().mapToInt(NewFaults::getPhase))
                .filter(phase -> phase < 0 || phase > phaseCount)
                .findFirst()
                .ifPresent(phase -> findings.error(
                        module,
                        META.getSoftwareModule_Observations(),
                        "It has results for phase " + phase + ", which does not exist."));
        Integer first = module.getFirstPhase();
        if (first != null && first > phaseCount) {
            // No error, since a table brings its modules before there are phases for them.
            findings.warning(
                    module,
                    META.getSoftwareModule_FirstPhase(),
                    "Its first phase is " + first + ", but the plan ends with phase " + phaseCount
                            + ". Add phases, or let it start earlier.");
        }
        Set<Integer> pinned = new HashSet<>();
        for (Pin pin : module.getPins()) {
            // What a closed phase spent stands in place of its pins.
            if (pin.getPhase() < 1 || pin.getPhase() > closedPhases) {
                (pinned.add(pin.getPhase())
                                ? Pins.conflict(module, phaseCount, pin.getPhase(), pin.getHours())
                                : Optional.of("It is pinned twice in phase " + pin.getPhase() + "."))
                        .ifPresent(message -> findings.error(module, META.getSoftwareModule_Pins(), message));
            }
        }
    }

    private static void checkObservations(SoftwareModule module, Findings findings) {
        int number = 0;
        for (Observation observation : module.getObservations()) {
            number++;
            double hours = observation.getHours();
            if (!(hours >= 0 && hours <= Limits.HOURS) || observation.getFailures() < 0) {
                findings.error(
                        module,
                        META.getSoftwareModule_Observations(),
                        "Observation " + number + " has "
                                + Figures.exact(hours) + " hours and " + observation.getFailures()
                                + " failures. Neither may be negative, and hours may be at most "
                                + Figures.hours(Limits.HOURS) + ".");
                return;
            }
        }
    }
}
