package org.trda.model.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.parameters.GroupParameters;
import org.trda.model.parameters.Settings;

/** Finds everything that is wrong with a model, in one pass. */
public final class ModelValidator {
    private static final TrdaPackage META = TrdaPackage.eINSTANCE;

    private final Findings findings = new Findings();
    private final Map<String, Integer> namesakes = new HashMap<>();
    private final SystemModel model;
    private final int closedPhases;

    private ModelValidator(SystemModel model) {
        this.model = model;
        closedPhases = PhaseEdits.closedCount(model);
        Models.modules(model)
                .forEach(module ->
                        namesakes.merge(String.valueOf(module.getName()).strip(), 1, Integer::sum));
    }

    public static List<Finding> validate(SystemModel model) {
        ModelValidator validator = new ModelValidator(model);
        validator.findings.check(model, Settings.ALL);
        PhaseRules.check(model, validator.findings);
        validator.checkSize();
        validator.check(model.getStructure(), 1);
        return validator.findings.list();
    }

    /** What is wrong with one module's own parameters, whatever model it is in. */
    public static List<Finding> validate(SoftwareModule module) {
        Findings findings = new Findings();
        ModuleRules.check(module, findings);
        return findings.list();
    }

    public static boolean hasErrors(SystemModel model) {
        return validate(model).stream().anyMatch(Finding::isError);
    }

    /** Throws with a line for each error. */
    public static void requireValid(SystemModel model, String fileName) throws InputException {
        List<String> errors = validate(model).stream()
                .filter(Finding::isError)
                .map(finding -> fileName + ": " + finding.describe())
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    private void checkSize() {
        long modules = Models.modules(model).size();
        if (modules > Limits.MODULES) {
            findings.error(
                    model,
                    META.getSystemModel_Structure(),
                    "There are " + Figures.hours(modules) + " modules; the limit is " + Figures.hours(Limits.MODULES)
                            + ".");
        } else if (modules * model.getPhases().size() > Limits.PLAN_CELLS) {
            findings.error(
                    model,
                    META.getSystemModel_Phases(),
                    "Modules times phases may be at most " + Figures.hours(Limits.PLAN_CELLS) + ". Use fewer phases.");
        }
    }

    private void check(Block block, int depth) {
        if (block instanceof SoftwareModule module) {
            checkName(module);
            ModuleRules.check(module, findings);
            ModuleRules.checkPhases(module, model.getPhases().size(), closedPhases, findings);
        } else if (block instanceof Group group) {
            checkGroup(group, depth);
            for (Block member : group.getMembers()) {
                check(member, depth + 1);
            }
        }
    }

    private void checkName(SoftwareModule module) {
        String name = module.getName();
        if (name == null || name.isBlank()) {
            findings.error(module, META.getBlock_Name(), "The module needs a name.");
        } else if (namesakes.getOrDefault(name.strip(), 0) > 1) {
            findings.error(
                    module,
                    META.getBlock_Name(),
                    "Another module has the same name. Tables and logs find modules by name.");
        }
    }

    private void checkGroup(Group group, int depth) {
        if (group.getMembers().isEmpty()) {
            findings.error(
                    group,
                    META.getGroup_Members(),
                    depth == 1
                            ? "There are no modules yet. Add one."
                            : "The group is empty. Add a module or delete it.");
        }
        findings.check(group, GroupParameters.ALL);
        if (depth == Limits.NESTING + 1) {
            findings.error(group, META.getGroup_Members(), "Groups may nest at most " + Limits.NESTING + " deep.");
        }
    }
}
