package org.trda.model.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.model.Observation;
import org.trda.model.SoftwareModule;
import org.trda.model.TrdaPackage;

/** The rules for one module. The upper limits lie far beyond real values, and keep every sum finite. */
final class ModuleRules {
    private static final TrdaPackage META = TrdaPackage.eINSTANCE;
    private static final double VAST = 1e12;
    private static final double MOST_COST = 1e100;

    private ModuleRules() {}

    static void check(SoftwareModule module, Findings findings) {
        checkGrowth(module, findings);
        checkCost(module, findings);
        checkLimits(module, findings);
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

    private static void checkGrowth(SoftwareModule module, Findings findings) {
        findings.within(module, META.getSoftwareModule_A(), "Expected faults (a)", 0, VAST);
        if (module.getA() != 0 || module.getB() != 0) {
            findings.positive(module, META.getSoftwareModule_B(), "The detection rate (b)", 1e-15, 1e6);
        }
        findings.within(module, META.getSoftwareModule_Uncertainty(), "Uncertainty", 0, 5);
        findings.within(module, META.getSoftwareModule_Size(), "Size", 0, VAST);
        findings.within(module, META.getSoftwareModule_FaultDensity(), "Fault density", 0, VAST);
        Optional<GrowthModel> model = GrowthModels.byId(String.valueOf(module.getGrowthModel()));
        if (model.isEmpty()) {
            findings.error(
                    module,
                    META.getSoftwareModule_GrowthModel(),
                    "The growth model \"" + module.getGrowthModel() + "\" is not one of "
                            + String.join(
                                    ", ",
                                    GrowthModels.ALL.stream()
                                            .map(GrowthModel::id)
                                            .toList()) + ".");
            return;
        }
        Optional<GrowthModel.Shape> shape = model.get().shape();
        if (shape.isEmpty()) {
            findings.within(module, META.getSoftwareModule_Shape(), "The shape", 0, Double.MAX_VALUE);
        } else if (shape.get().zeroAllowed()) {
            findings.within(
                    module,
                    META.getSoftwareModule_Shape(),
                    "The shape (" + shape.get().key() + ")",
                    0,
                    1e100);
        } else {
            findings.positive(module, META.getSoftwareModule_Shape(), "The shape", 1e-3, 1e3);
        }
    }

    private static void checkCost(SoftwareModule module, Findings findings) {
        findings.within(module, META.getSoftwareModule_HourlyRate(), "The hourly rate", 0, VAST);
        boolean valid = findings.within(module, META.getSoftwareModule_X(), "The cost factor (x)", 0, MOST_COST);
        valid &= findings.within(module, META.getSoftwareModule_Y(), "The cost steepness (y)", 0, 500);
        valid &= findings.within(module, META.getSoftwareModule_Z(), "The cost offset (z)", -500, 500);
        List<EAttribute> terms =
                List.of(META.getSoftwareModule_X(), META.getSoftwareModule_Y(), META.getSoftwareModule_Z());
        List<EAttribute> missing =
                terms.stream().filter(term -> !module.eIsSet(term)).toList();
        if (missing.isEmpty()) {
            if (valid && module.getX() * Math.exp(module.getY() - module.getZ()) > MOST_COST) {
                findings.error(
                        module,
                        META.getSoftwareModule_Y(),
                        "With these x, y and z, the cost passes the limit of " + Figures.exact(MOST_COST) + ".");
            }
        } else if (missing.size() < terms.size()) {
            findings.error(
                    module,
                    missing.get(0),
                    "The cost parameter " + missing.get(0).getName()
                            + " is missing. Give x, y and z, or none of them.");
        }
    }

    private static void checkLimits(SoftwareModule module, Findings findings) {
        findings.within(module, META.getSoftwareModule_HoursTested(), "Hours already tested", 0, Limits.HOURS);
        findings.reachable(module, META.getSoftwareModule_MinReliability(), "The least reliability");
        boolean valid = findings.within(module, META.getSoftwareModule_MinHours(), "Least hours", 0, Limits.HOURS);
        valid &= findings.within(module, META.getSoftwareModule_MaxHours(), "Most hours", 0, Limits.HOURS);
        Long most = module.getMaxHours();
        if (valid && most != null && most < module.getMinHours()) {
            findings.error(
                    module,
                    META.getSoftwareModule_MaxHours(),
                    "Most hours (" + Figures.hours(most) + ") is below least hours ("
                            + Figures.hours(module.getMinHours()) + ").");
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
