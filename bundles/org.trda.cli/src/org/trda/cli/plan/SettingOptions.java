package org.trda.cli.plan;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.cli.options.UsageException;
import org.trda.model.ObjectiveKind;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.parameters.Settings;
import org.trda.model.planning.Problems;
import picocli.CommandLine.Option;

/** The options that override a model's mission time, time rule, goal and solver.  */
final class SettingOptions {
    @Option(
            names = "--mission-time",
            paramLabel = "HOURS",
            description = "The hours of operation that a reliability refers to. Default: 200.")
    private @Nullable String missionTime;

    @Option(
            names = "--time-rule",
            paramLabel = "max|sum",
            description = "Whether parallel modules are tested side by side (max, the default) or their hours add up.")
    private @Nullable String timeRule;

    @Option(
            names = "--carry-over",
            paramLabel = "on|off",
            description = "Whether a phase's unused hours pass to the next. Default: on.")
    private @Nullable String carryOver;

    @Option(names = "--cost-cap", paramLabel = "C|none", description = "The highest cost allowed.")
    private @Nullable String costCap;

    @Option(names = "--target", paramLabel = "R|none", description = "The reliability to reach, such as 0.95.")
    private @Nullable String target;

    @Option(
            names = "--minimize",
            paramLabel = "faults|cost|hours|none",
            description =
                    "The weighted faults left, or the cost or hours that reach the target. With --target alone: cost, or hours where no module has a cost.")
    private @Nullable String minimize;

    @Option(
            names = "--confidence",
            paramLabel = "P|none",
            description =
                    "Reach the target with this chance, from 0.5 to 0.99. With no target: the best result that is reached with it.")
    private @Nullable String confidence;

    @Option(
            names = "--solver",
            paramLabel = "optimal|de",
            description = "The optimal solver (the default), or DE-TRDAA.")
    private @Nullable String solver;

    @Option(
            names = "--effort",
            paramLabel = "normal|thorough",
            description = "Thorough works longer on the proof, where a gap stays wide. Default: normal.")
    private @Nullable String effort;

    @Option(names = "--seed", paramLabel = "N", description = "DE-TRDAA: the seed. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--population", paramLabel = "N", description = "DE-TRDAA: the individuals. Default: 20.")
    private @Nullable String population;

    @Option(
            names = "--generations",
            paramLabel = "N",
            description = "DE-TRDAA: the generations in each phase. Default: 200.")
    private @Nullable String generations;

    @Option(names = "--scale-factor", paramLabel = "F", description = "DE-TRDAA: F, from 0 to 2. Default: 0.5.")
    private @Nullable String scaleFactor;

    @Option(names = "--crossover-rate", paramLabel = "CR", description = "DE-TRDAA: CR, from 0 to 1. Default: 0.5.")
    private @Nullable String crossoverRate;

    @Option(
            names = "--threshold",
            paramLabel = "R",
            description = "DE-TRDAA: a module this reliable starts later phases with no hours. Default: 0.99.")
    private @Nullable String threshold;

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description = "DE-TRDAA: rand/1, best/1, rand-to-best/1, rand/2 or best/2 (the default).")
    private @Nullable String strategy;

    void applyTo(SystemModel model) throws UsageException {
        Overrides overrides = new Overrides(model);
        overrides.set("--mission-time", Settings.MISSION_TIME, missionTime);
        overrides.set("--time-rule", Settings.TIME_RULE, timeRule);
        overrides.set("--carry-over", Settings.CARRY_OVER, carryOver);
        overrides.setOptional("--cost-cap", Settings.COST_CAP, costCap);
        overrides.setOptional("--target", Settings.TARGET, target);
        overrides.setOptional("--confidence", Settings.CONFIDENCE, confidence);
        overrides.set("--solver", Settings.SOLVER, solver);
        overrides.set("--effort", Settings.EFFORT, effort);
        overrides.set("--population", Settings.POPULATION, population);
        overrides.set("--generations", Settings.GENERATIONS, generations);
        overrides.set("--scale-factor", Settings.SCALE_FACTOR, scaleFactor);
        overrides.set("--crossover-rate", Settings.CROSSOVER_RATE, crossoverRate);
        overrides.set("--threshold", Settings.THRESHOLD, threshold);
        overrides.set("--strategy", Settings.STRATEGY, strategy);
        if (seed != null) {
            Settings.SEED.set(model, seed);
        }
        String wanted = minimize;
        model.setObjective(wanted == null ? impliedObjective(model) : givenObjective(model, wanted));
        overrides.check();
    }

    /** To give a target, or a confidence beside the model's target, is to seek it. */
    private ObjectiveKind impliedObjective(SystemModel model) {
        boolean seeks = Settings.seeksTarget(model.getObjective());
        if (model.getTargetReliability() == null) {
            return seeks && target != null ? ObjectiveKind.RELIABILITY : model.getObjective();
        }
        boolean asksForChance = confidence != null
                && model.getConfidence() != null
                && model.getObjective() == ObjectiveKind.RELIABILITY;
        if (seeks || target == null && !asksForChance) {
            return model.getObjective();
        }
        boolean free = Models.modules(model).stream()
                .allMatch(module -> Problems.cost(module).isFree());
        return free ? ObjectiveKind.HOURS : ObjectiveKind.COST;
    }

    private static ObjectiveKind givenObjective(SystemModel model, String word) throws UsageException {
        ObjectiveKind objective = switch (word.toLowerCase(Locale.ROOT)) {
            case "faults" -> ObjectiveKind.FAULTS;
            case "cost" -> ObjectiveKind.COST;
            case "hours" -> ObjectiveKind.HOURS;
            case Overrides.NONE -> ObjectiveKind.RELIABILITY;
            default ->
                throw new UsageException("--minimize must be faults, cost, hours or none, but is '" + word + "'.");
        };
        if (Settings.seeksTarget(objective) && model.getTargetReliability() == null) {
            throw new UsageException("--minimize " + objective + " needs --target R, the reliability to reach.");
        }
        return objective;
    }
}
