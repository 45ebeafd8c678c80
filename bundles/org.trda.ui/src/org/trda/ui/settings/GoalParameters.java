package org.trda.ui.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trda.core.solver.Solver;
import org.trda.core.solver.registry.Solvers;
import org.trda.model.MutationKind;
import org.trda.model.ObjectiveKind;
import org.trda.model.SystemModel;
import org.trda.model.TimeRuleKind;
import org.trda.model.TrdaPackage;
import org.trda.ui.fields.Parameter;

/** What the plan is for, and how it is found. */
public final class GoalParameters {
    /** Each goal's label, in the order to offer them. */
    public static final Map<ObjectiveKind, String> OBJECTIVES = labelled(
            List.of(ObjectiveKind.RELIABILITY, ObjectiveKind.COST, ObjectiveKind.HOURS),
            List.of(Messages.mostReliable, Messages.leastCost, Messages.fewestHours));

    private static final TrdaPackage META = TrdaPackage.eINSTANCE;

    private GoalParameters() {}

    static List<Parameter<SystemModel>> system() {
        return List.of(
                Parameter.of(META.getSystemModel_Name(), Messages.name, "", Messages.nameMeaning),
                Parameter.of(META.getSystemModel_Description(), Messages.description, "", ""),
                Parameter.of(
                        META.getSystemModel_MissionTime(),
                        Messages.missionTime,
                        Messages.hoursOfOperation,
                        Messages.missionTimeMeaning),
                Parameter.choice(
                        META.getSystemModel_TimeRule(),
                        Messages.timeRule,
                        Messages.timeRuleMeaning,
                        labelled(
                                List.of(TimeRuleKind.MAX, TimeRuleKind.SUM),
                                List.of(Messages.sideBySide, Messages.oneAfterAnother))));
    }

    static List<Parameter<SystemModel>> goal() {
        return List.of(
                Parameter.choice(META.getSystemModel_Objective(), Messages.goal, Messages.goalMeaning, OBJECTIVES),
                Parameter.of(
                        META.getSystemModel_TargetReliability(),
                        Messages.target,
                        Messages.zeroToOne,
                        Messages.targetMeaning),
                Parameter.of(
                        META.getSystemModel_CostCap(), Messages.costCap, Messages.costUnits, Messages.costCapMeaning));
    }

    static Parameter<SystemModel> solver() {
        return Parameter.choice(
                META.getSystemModel_Solver(),
                Messages.solver,
                Messages.solverMeaning,
                labelled(
                        Solvers.ALL.stream().map(Solver::id).toList(),
                        Solvers.ALL.stream().map(Solver::label).toList()));
    }

    static List<Parameter<SystemModel>> evolution() {
        return List.of(
                Parameter.of(META.getSystemModel_Seed(), Messages.seed, "", Messages.seedMeaning),
                Parameter.of(
                        META.getSystemModel_Population(),
                        Messages.population,
                        Messages.plans,
                        Messages.populationMeaning),
                Parameter.of(
                        META.getSystemModel_Generations(),
                        Messages.generations,
                        Messages.perPhase,
                        Messages.generationsMeaning),
                Parameter.choice(
                        META.getSystemModel_Strategy(),
                        Messages.strategy,
                        Messages.strategyMeaning,
                        labelled(
                                MutationKind.VALUES,
                                MutationKind.VALUES.stream()
                                        .map(MutationKind::getLiteral)
                                        .toList())),
                Parameter.of(
                        META.getSystemModel_ScaleFactor(), Messages.scale, Messages.zeroToTwo, Messages.scaleMeaning),
                Parameter.of(
                        META.getSystemModel_CrossoverRate(),
                        Messages.crossover,
                        Messages.zeroToOne,
                        Messages.crossoverMeaning),
                Parameter.of(
                        META.getSystemModel_Threshold(),
                        Messages.threshold,
                        Messages.zeroToOne,
                        Messages.thresholdMeaning));
    }

    private static <T> Map<T, String> labelled(List<T> values, List<String> labels) {
        Map<T, String> labelled = new LinkedHashMap<>();
        values.forEach(value -> labelled.put(value, labels.get(labelled.size())));
        return Collections.unmodifiableMap(labelled);
    }
}
