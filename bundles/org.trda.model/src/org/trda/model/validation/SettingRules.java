package org.trda.model.validation;

import java.util.List;
import org.trda.core.problem.Limits;
import org.trda.core.solver.EvolutionSettings;
import org.trda.core.solver.Solver;
import org.trda.core.solver.Solvers;
import org.trda.core.text.Figures;
import org.trda.model.ObjectiveKind;
import org.trda.model.Phase;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;

/** The rules for the mission time, the phases, the goal and the solver. */
final class SettingRules {
    private static final TrdaPackage META = TrdaPackage.eINSTANCE;

    private SettingRules() {}

    static void check(SystemModel model, Findings findings) {
        findings.positive(model, META.getSystemModel_MissionTime(), "Mission time", 1e-9, Limits.HOURS);
        checkPhases(model, findings);
        checkGoal(model, findings);
        checkSolver(model, findings);
    }

    private static void checkPhases(SystemModel model, Findings findings) {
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
            if (findings.within(phase, META.getPhase_Hours(), "Hours", 0, Limits.HOURS)) {
                budget += phase.getHours();
            }
            if (phase.isClosed() && earlierOpen) {
                findings.error(phase, META.getPhase_Closed(), "The phase is closed, but an earlier one is open.");
            }
            earlierOpen |= !phase.isClosed();
        }
        if (budget > Limits.HOURS) {
            findings.error(
                    model,
                    META.getSystemModel_Phases(),
                    "The budget must be at most " + Figures.hours(Limits.HOURS) + " hours, but is "
                            + Figures.hours(budget) + ".");
        }
    }

    private static void checkGoal(SystemModel model, Findings findings) {
        findings.within(model, META.getSystemModel_CostCap(), "The cost cap", 0, Double.MAX_VALUE);
        if (findings.reachable(model, META.getSystemModel_TargetReliability(), "The target reliability")) {
            findings.positive(model, META.getSystemModel_TargetReliability(), "The target reliability", 0, 1);
        }
        if (model.getObjective() != ObjectiveKind.RELIABILITY && model.getTargetReliability() == null) {
            findings.error(
                    model,
                    META.getSystemModel_TargetReliability(),
                    "To minimise " + model.getObjective() + ", give a target reliability.");
        }
    }

    private static void checkSolver(SystemModel model, Findings findings) {
        if (Solvers.byId(String.valueOf(model.getSolver())).isEmpty()) {
            findings.error(
                    model,
                    META.getSystemModel_Solver(),
                    "The solver \"" + model.getSolver() + "\" is not one of "
                            + String.join(
                                    ", ", Solvers.ALL.stream().map(Solver::id).toList()) + ".");
        }
        findings.within(
                model, META.getSystemModel_Population(), "Population", EvolutionSettings.LEAST_POPULATION, 1_000);
        findings.within(model, META.getSystemModel_Generations(), "Generations", 1, 1_000_000);
        findings.within(model, META.getSystemModel_ScaleFactor(), "The scale factor F", 0, 2);
        findings.within(model, META.getSystemModel_CrossoverRate(), "The crossover rate CR", 0, 1);
        findings.within(model, META.getSystemModel_Threshold(), "The threshold", 0, 1);
    }
}
