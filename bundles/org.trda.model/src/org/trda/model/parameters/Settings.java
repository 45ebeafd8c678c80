package org.trda.model.parameters;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.trda.core.problem.Limits;
import org.trda.core.solver.EvolutionSettings;
import org.trda.core.solver.Solver;
import org.trda.core.solver.registry.Solvers;
import org.trda.model.EffortKind;
import org.trda.model.MutationKind;
import org.trda.model.ObjectiveKind;
import org.trda.model.SystemModel;
import org.trda.model.TimeRuleKind;
import org.trda.model.TrdaPackage.Literals;
import org.trda.model.editing.LastRelease;
import org.trda.model.editing.Models;

/** Every setting of a system, but for its phases. */
public final class Settings {

    public static final Descriptor<SystemModel> NAME =
            of(Literals.SYSTEM_MODEL__NAME, "Name", "", "The title of reports.");

    public static final Descriptor<SystemModel> DESCRIPTION =
            of(Literals.SYSTEM_MODEL__DESCRIPTION, "Description", "", "");

    public static final Descriptor<SystemModel> MISSION_TIME = of(
                    Literals.SYSTEM_MODEL__MISSION_TIME,
                    "Mission time",
                    "hours of operation",
                    "Reliability is the chance of running this long without a failure.")
            .within(Bounds.positive(1e-9, Limits.HOURS));

    public static final Descriptor<SystemModel> TIME_RULE = of(
                    Literals.SYSTEM_MODEL__TIME_RULE,
                    "Redundant modules",
                    "",
                    "The time rule. Side by side, a parallel group takes as long as its longest member; one after"
                            + " another, all hours add up.")
            .choice(TimeRuleKind.MAX, "Tested side by side (max)")
            .choice(TimeRuleKind.SUM, "Tested one after another (sum)");

    public static final Descriptor<SystemModel> OBJECTIVE = of(
                    Literals.SYSTEM_MODEL__OBJECTIVE,
                    "Goal",
                    "",
                    "What makes a plan best. The budget and the cost cap always hold.")
            .choice(ObjectiveKind.RELIABILITY, "Highest reliability")
            .choice(ObjectiveKind.FAULTS, "Fewest faults left")
            .choice(ObjectiveKind.COST, "Lowest cost for the target")
            .choice(ObjectiveKind.HOURS, "Fewest hours for the target");

    public static final Descriptor<SystemModel> TARGET = of(
                    Literals.SYSTEM_MODEL__TARGET_RELIABILITY,
                    "Target reliability",
                    "0 to 1",
                    "Needed for the lowest cost or the fewest hours. Otherwise optional: the plan is only compared with it.")
            .called("The target reliability")
            .within(new Bounds(0, 1, true, true))
            .rule(model -> seeksTarget(model.getObjective()) && model.getTargetReliability() == null
                    ? "To minimise " + model.getObjective() + ", give a target reliability."
                    : "");

    public static final Descriptor<SystemModel> CONFIDENCE = of(
                    Literals.SYSTEM_MODEL__CONFIDENCE,
                    "Confidence",
                    "0.5 to 0.99",
                    "The chance with which the plan must really reach its target or result, such as 0.9. Empty to plan for the estimates as they are.")
            .called("The confidence")
            .within(new Bounds(0.5, 0.99, false, true));

    public static final Descriptor<SystemModel> CARRY_OVER = of(
                    Literals.SYSTEM_MODEL__CARRY_OVER,
                    "Unused hours",
                    "",
                    "What becomes of the hours that a phase does not use.")
            .choice(true, "Pass to the next phase")
            .choice(false, "Are lost");

    public static final Descriptor<SystemModel> EFFORT = of(
                    Literals.SYSTEM_MODEL__EFFORT,
                    "Effort",
                    "",
                    "A thorough search takes longer, and can prove more where groups are nested.")
            .choice(EffortKind.NORMAL, "Normal")
            .choice(EffortKind.THOROUGH, "Thorough");

    public static final Descriptor<SystemModel> COST_CAP = of(
                    Literals.SYSTEM_MODEL__COST_CAP,
                    "Cost cap",
                    "cost units",
                    "The highest total cost allowed. Leave it empty for none.")
            .within(Bounds.of(0, Double.MAX_VALUE));

    public static final Descriptor<SystemModel> SOLVER = of(
                    Literals.SYSTEM_MODEL__SOLVER,
                    "Solver",
                    "",
                    "The optimal solver proves how close its plan is to the best. DE-TRDAA searches by evolution.")
            .called("The solver")
            .choices(Solvers.ALL, Solver::id, Solver::label);

    public static final Descriptor<SystemModel> SEED =
            of(Literals.SYSTEM_MODEL__SEED, "Seed", "", "The same seed gives the same plan.");

    public static final Descriptor<SystemModel> POPULATION = of(
                    Literals.SYSTEM_MODEL__POPULATION,
                    "Population",
                    "plans",
                    "How many candidate plans evolve together.")
            .within(Bounds.of(EvolutionSettings.LEAST_POPULATION, 1_000));

    public static final Descriptor<SystemModel> GENERATIONS = of(
                    Literals.SYSTEM_MODEL__GENERATIONS,
                    "Generations",
                    "per phase",
                    "More search longer, and usually find a better plan.")
            .within(Bounds.of(1, 1_000_000));

    public static final Descriptor<SystemModel> STRATEGY = of(
                    Literals.SYSTEM_MODEL__STRATEGY,
                    "Mutation",
                    "",
                    "Whether a new plan starts from a random or the best one, and how many differences are added.")
            .choices(MutationKind.VALUES, kind -> kind, MutationKind::getLiteral);

    public static final Descriptor<SystemModel> SCALE_FACTOR = of(
                    Literals.SYSTEM_MODEL__SCALE_FACTOR, "Scale factor F", "0 to 2", "How far a mutation moves a plan.")
            .within(Bounds.of(0, 2));

    public static final Descriptor<SystemModel> CROSSOVER_RATE = of(
                    Literals.SYSTEM_MODEL__CROSSOVER_RATE,
                    "Crossover rate CR",
                    "0 to 1",
                    "The chance that the first child keeps a subsystem of its parent.")
            .within(Bounds.SHARE);

    public static final Descriptor<SystemModel> THRESHOLD = of(
                    Literals.SYSTEM_MODEL__THRESHOLD,
                    "Threshold θ",
                    "0 to 1",
                    "After phase 1, a module this reliable starts the search with no hours.")
            .within(Bounds.SHARE);

    public static final Descriptor<SystemModel> RELEASE_HOURS = of(
                    Literals.SYSTEM_MODEL__RELEASE_HOURS,
                    "Hours tested",
                    "hours",
                    "The test hours of the last release.")
            .called("The last release's hours")
            .within(Bounds.positive(1e-6, Limits.HOURS))
            .coupled(LastRelease::rescaling);

    public static final Descriptor<SystemModel> RELEASE_FOUND = of(
                    Literals.SYSTEM_MODEL__RELEASE_FOUND,
                    "Faults found",
                    "faults",
                    "The faults that testing found in the last release.")
            .called("The last release's faults found")
            .within(Bounds.AMOUNT)
            .coupled(LastRelease::rescaling);

    public static final Descriptor<SystemModel> RELEASE_ESCAPED = of(
                    Literals.SYSTEM_MODEL__RELEASE_ESCAPED,
                    "Faults escaped",
                    "faults",
                    "The faults that users found in the last release.")
            .called("The last release's faults escaped")
            .within(Bounds.AMOUNT)
            .coupled(LastRelease::rescaling);

    public static final Section<SystemModel> LAST_RELEASE =
            new Section<>("Last release", List.of(RELEASE_HOURS, RELEASE_FOUND, RELEASE_ESCAPED));

    public static final Section<SystemModel> SYSTEM =
            new Section<>("System", List.of(NAME, DESCRIPTION, MISSION_TIME, TIME_RULE, CARRY_OVER));

    public static final Section<SystemModel> GOAL =
            new Section<>("Goal", List.of(OBJECTIVE, TARGET, CONFIDENCE, COST_CAP));

    public static final Section<SystemModel> SOLVING = new Section<>("Solver", List.of(SOLVER, EFFORT));

    public static final Section<SystemModel> EVOLUTION = new Section<>(
            "DE-TRDAA", List.of(SEED, POPULATION, GENERATIONS, STRATEGY, SCALE_FACTOR, CROSSOVER_RATE, THRESHOLD));

    public static final List<Descriptor<SystemModel>> ALL = Section.flatten(
                    List.of(SYSTEM, GOAL, SOLVING, EVOLUTION, PhaseParameters.CALENDAR, LAST_RELEASE))
            .toList();

    private Settings() {}

    /** Whether reliability plays a part. The fewest faults need no mission time, unless a limit or a target does. */
    public static boolean usesReliability(SystemModel model) {
        return model.getObjective() != ObjectiveKind.FAULTS
                || model.getTargetReliability() != null
                || Models.modules(model).stream().anyMatch(module -> module.getMinReliability() != null);
    }

    /** Whether the goal is to reach the target, rather than to make the most of the budget. */
    public static boolean seeksTarget(ObjectiveKind objective) {
        return objective == ObjectiveKind.COST || objective == ObjectiveKind.HOURS;
    }

    private static Descriptor<SystemModel> of(EAttribute attribute, String label, String unit, String help) {
        return new Descriptor<>(attribute, label, unit, help);
    }
}
