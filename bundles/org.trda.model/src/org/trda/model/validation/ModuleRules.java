package org.trda.model.validation;

import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.model.Observation;
import org.trda.model.SoftwareModule;
import org.trda.model.TrdaPackage;
import org.trda.model.parameters.ModuleParameters;

/** The rules for one module. */
final class ModuleRules {
    private static final TrdaPackage META = TrdaPackage.eINSTANCE;

    private ModuleRules() {}

    static void check(SoftwareModule module, Findings findings) {
        findings.check(module, ModuleParameters.ALL);
        checkObservations(module, findings);
        if (module.getPlannedHours().stream().anyMatch(hours -> hours < 0 || hours > Limits.HOURS)) {
            findings.warning(
                    module,
                    META.getSoftwareModule_PlannedHours(),
                    "The planned hours are out of range. Allocate test resources again.");
        }
    }

    static void checkPhases(SoftwareModule module, int phaseCount, Findings findings) {
        for (Observation observation : module.getObservations()) {
            if (observation.getPhase() < 0 || observation.getPhase() > phaseCount) {
                findings.error(
                        module,
                        META.getSoftwareModule_Observations(),
                        "It has results for phase " + observation.getPhase() + ", which does not exist.");
                return;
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
