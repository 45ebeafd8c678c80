package org.trda.cli.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.cli.options.OptionValues;
import org.trda.cli.options.UsageException;
import org.trda.model.ObjectiveKind;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Models;
import org.trda.model.planning.Problems;
import org.trda.model.validation.Finding;
import org.trda.model.validation.ModelValidator;
import picocli.CommandLine.Option;

/** The options that override a model's mission time, time rule, goal and solver. The model's rules judge their values. */
final class SettingOptions {
    private static final TrdaPackage META = TrdaPackage.eINSTANCE;
    private static final String NONE = "none";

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

    @Option(names = "--cost-cap", paramLabel = "C|none", description = "The highest cost allowed.")
    private @Nullable String costCap;

    @Option(names = "--target", paramLabel = "R|none", description = "The reliability to reach, such as 0.95.")
    private @Nullable String target;

    @Option(
            names = "--minimize",
            paramLabel = "cost|hours|none",
            description = "What to save on the way to the target. Default: cost, or hours where no module has a cost.")
    private @Nullable String minimize;

    @Option(
            names = "--solver",
            paramLabel = "optimal|de",
            description = "The optimal solver (the default), or DE-TRDAA.")
    private @Nullable String solver;

    @Option(names = "--seed", paramLabel = "N", description = "DE-TRDAA: the seed. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--population", paramLabel = "N", description = "DE-TRDAA: the individuals. Default: 20.")
    private @Nullable Integer population;

    @Option(
            names = "--generations",
            paramLabel = "N",
            description = "DE-TRDAA: the generations in each phase. Default: 200.")
    private @Nullable Integer generations;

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
        Overrides overrides = new Overrides(model, new HashMap<>());
        overrides.decimal("--mission-time", META.getSystemModel_MissionTime(), missionTime);
        overrides.choice("--time-rule", META.getSystemModel_TimeRule(), timeRule);
        overrides.optionalDecimal("--cost-cap", META.getSystemModel_CostCap(), costCap);
        overrides.optionalDecimal("--target", META.getSystemModel_TargetReliability(), target);
        overrides.set("--solver", META.getSystemModel_Solver(), lowerCase(solver));
        overrides.set("--seed", META.getSystemModel_Seed(), seed);
        overrides.set("--population", META.getSystemModel_Population(), population);
        overrides.set("--generations", META.getSystemModel_Generations(), generations);
        overrides.decimal("--scale-factor", META.getSystemModel_ScaleFactor(), scaleFactor);
        overrides.decimal("--crossover-rate", META.getSystemModel_CrossoverRate(), crossoverRate);
        overrides.decimal("--threshold", META.getSystemModel_Threshold(), threshold);
        overrides.choice("--strategy", META.getSystemModel_Strategy(), strategy);
        applyObjective(model);
        overrides.check();
    }

    private void applyObjective(SystemModel model) throws UsageException {
        String wanted = lowerCase(minimize);
        if (wanted == null) {
            if (target != null && model.getTargetReliability() == null) {
                model.setObjective(ObjectiveKind.RELIABILITY);
            } else if (target != null && model.getObjective() == ObjectiveKind.RELIABILITY) {
                boolean costs = Models.modules(model).stream()
                        .anyMatch(module -> !Problems.cost(module).isFree());
                model.setObjective(costs ? ObjectiveKind.COST : ObjectiveKind.HOURS);
            }
        } else if (NONE.equals(wanted)) {
            model.setObjective(ObjectiveKind.RELIABILITY);
        } else if (!List.of("cost", "hours").contains(wanted)) {
            throw new UsageException("--minimize must be cost, hours or none, but is '" + minimize + "'.");
        } else if (model.getTargetReliability() == null) {
            throw new UsageException("--minimize needs --target R, the reliability to reach.");
        } else {
            model.setObjective(ObjectiveKind.get(wanted));
        }
    }

    private static @Nullable String lowerCase(@Nullable String text) {
        return text == null ? null : text.toLowerCase(Locale.ROOT);
    }

    /** Sets what is given, and remembers which option set which feature. */
    private record Overrides(SystemModel model, Map<EStructuralFeature, String> options) {
        void set(String option, EAttribute feature, @Nullable Object value) {
            if (value != null) {
                model.eSet(feature, value);
                options.put(feature, option);
            }
        }

        void decimal(String option, EAttribute feature, @Nullable String text) throws UsageException {
            if (text != null) {
                set(option, feature, OptionValues.decimal(option, text));
            }
        }

        void optionalDecimal(String option, EAttribute feature, @Nullable String text) throws UsageException {
            if (NONE.equals(lowerCase(text))) {
                model.eUnset(feature);
            } else {
                decimal(option, feature, text);
            }
        }

        void choice(String option, EAttribute feature, @Nullable String text) throws UsageException {
            if (text != null && feature.getEType() instanceof EEnum choices) {
                EEnumLiteral chosen = choices.getEEnumLiteralByLiteral(lowerCase(text));
                if (chosen == null) {
                    throw new UsageException(
                            option + " must be one of " + choices.getELiterals() + ", but is '" + text + "'.");
                }
                set(option, feature, chosen.getInstance());
            }
        }

        void check() throws UsageException {
            for (Finding finding : ModelValidator.validate(model)) {
                if (finding.isError() && options.containsKey(finding.feature())) {
                    throw new UsageException(options.get(finding.feature()) + ": " + finding.message());
                }
            }
        }
    }
}
