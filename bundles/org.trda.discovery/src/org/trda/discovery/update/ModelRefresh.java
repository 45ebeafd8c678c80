package org.trda.discovery.update;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.FoundModule;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.update.ModuleChange.Kind;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage.Literals;
import org.trda.model.editing.LastRelease;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.Placement;
import org.trda.model.editing.StructureEdits;
import org.trda.model.parameters.ModuleParameters;
import org.trda.model.progress.NewCode;

/**
 * Brings a model up to date with a survey. It keeps the user's structure, edits and records.
 *
 * <p>Once testing has begun, a and b stay as they are: they describe the code that the records are of, and a change in
 * one module takes no fault out of another. What was written since counts as new faults instead.
 */
public final class ModelRefresh {
    /** What a module may have that is not the user's own work. */
    private static final Set<EStructuralFeature> REFRESHED = Set.of(
            Literals.BLOCK__ID,
            Literals.BLOCK__NAME,
            Literals.SOFTWARE_MODULE__A,
            Literals.SOFTWARE_MODULE__B,
            Literals.SOFTWARE_MODULE__SIZE,
            Literals.SOFTWARE_MODULE__DERIVED_A,
            Literals.SOFTWARE_MODULE__DERIVED_B,
            Literals.SOFTWARE_MODULE__DERIVED_SIZE,
            Literals.SOFTWARE_MODULE__PATH,
            Literals.SOFTWARE_MODULE__REASON,
            Literals.SOFTWARE_MODULE__PLANNED_HOURS,
            Literals.SOFTWARE_MODULE__PREVIOUS_HOURS);

    private final SystemModel model;
    private final Survey survey;
    private final LastRelease release;
    private final double lines;
    private final boolean underTest;
    private final double faultsPerLine;
    private final List<ModuleChange> changes = new ArrayList<>();

    private ModelRefresh(SystemModel model, Survey survey, Optional<LastRelease> given) {
        this.model = model;
        this.survey = survey;
        release = given.or(() -> LastRelease.of(model)).orElse(LastRelease.ASSUMED);
        lines = survey.lines();
        underTest = LastRelease.hasBegun(model);
        List<SoftwareModule> sized = Models.modules(model).stream()
                .filter(module -> module.getDerivedSize() != null)
                .toList();
        faultsPerLine = sized.stream().mapToDouble(SoftwareModule::getA).sum()
                / Math.max(
                        1,
                        1000
                                * sized.stream()
                                        .mapToDouble(SoftwareModule::getDerivedSize)
                                        .sum());
    }

    /**
     * @param given the last release's figures, where they are to replace the model's
     * @param home the folder of the model's file
     */
    public static List<ModuleChange> apply(SystemModel model, Survey survey, Optional<LastRelease> given, Path home)
            throws InputException {
        ModelRefresh refresh = new ModelRefresh(model, survey, given);
        refresh.refresh();
        given.ifPresent(release -> release.storeIn(model));
        DiscoveredModels.remember(model, survey, home);
        refresh.changes.sort(Comparator.comparing(ModuleChange::kind));
        return List.copyOf(refresh.changes);
    }

    /** Refuses the code of another project, which would take the place of every module. */
    public static void requireSameCode(SystemModel model, Survey survey, String modelName) throws InputException {
        Matching matching = new Matching(model, survey);
        List<SoftwareModule> discovered = Models.modules(model).stream()
                .filter(module -> module.getPath() != null)
                .toList();
        if (discovered.size() > 1
                && survey.changes().written().isEmpty()
                && survey.scope().equals(DiscoveredModels.scope(model))
                && discovered.stream().allMatch(matching::isGone)) {
            throw new InputException(modelName + ": None of its modules is in " + survey.base()
                    + ". Give the folder in which they were discovered, or make a new model.");
        }
    }

    private void refresh() throws InputException {
        Matching matching = new Matching(model, survey);
        List<SoftwareModule> gone = new ArrayList<>();
        for (SoftwareModule module : Models.modules(model)) {
            Optional<FoundModule> found = matching.of(module);
            if (found.isPresent()) {
                refresh(module, found.get());
            }
            if (matching.isGone(module) && isUsersOwn(module)) {
                report(
                        module,
                        Kind.ORPHANED,
                        module.getPath() + " is gone, but it has your edits or records. Delete it, or it gets hours");
            } else if (matching.isGone(module)) {
                report(module, Kind.REMOVED, module.getPath() + " is gone");
                gone.add(module);
            }
        }
        StructureEdits.delete(gone);
        add(matching.added());
    }

    private static boolean isUsersOwn(SoftwareModule module) {
        return !edits(module).isEmpty()
                || module.eClass().getEAllStructuralFeatures().stream()
                        .anyMatch(feature -> !REFRESHED.contains(feature) && module.eIsSet(feature));
    }

    private static List<String> edits(SoftwareModule module) {
        List<String> edits = new ArrayList<>();
        if (!Objects.equals(module.getA(), module.getDerivedA())) {
            edits.add("faults");
        }
        if (!Objects.equals(module.getB(), module.getDerivedB())) {
            edits.add("detection rate");
        }
        if (!Objects.equals(module.getSize(), module.getDerivedSize())) {
            edits.add("size");
        }
        return edits;
    }

    private void refresh(SoftwareModule module, FoundModule found) throws InputException {
        List<String> parts = new ArrayList<>();
        boolean moved = !found.path().equals(module.getPath());
        if (moved) {
            parts.add(module.getPath() == null ? "found in " + found.path() : module.getPath() + " to " + found.path());
        }
        double faults = module.getA();
        Optional<Long> formerLines =
                Optional.ofNullable(module.getDerivedSize()).map(size -> Math.round(1000 * size));
        formerLines
                .filter(former -> former != found.lines())
                .ifPresent(former -> parts.add(Figures.hours(former) + " to " + Figures.count(found.lines(), "line")));
        double newFaults =
                underTest && formerLines.isPresent() ? addNewFaults(module, found, formerLines.get(), parts) : 0;
        describe(module, found);
        if (!underTest || isRescaled()) {
            release.derive(module, found.share(), found.lines() / lines);
        }
        if (!rounded(faults).equals(rounded(module.getA()))) {
            parts.add("faults " + rounded(faults) + " to " + rounded(module.getA()));
        }
        if (!parts.isEmpty()) {
            if (!edits(module).isEmpty()) {
                parts.add("kept your " + String.join(" and ", edits(module)));
            }
            changes.add(new ModuleChange(
                    module.getName(), moved ? Kind.MOVED : Kind.CHANGED, String.join("; ", parts), newFaults));
        }
    }

    /** Other figures or another scope are the user's wish for other numbers, even during test. */
    private boolean isRescaled() {
        return !release.equals(LastRelease.of(model).orElse(LastRelease.ASSUMED))
                || !survey.scope().equals(DiscoveredModels.scope(model));
    }

    /** New lines are taken to have as many faults each as the system's lines have. */
    private double addNewFaults(SoftwareModule module, FoundModule found, long formerLines, List<String> parts)
            throws InputException {
        long written = survey.changes().written().getOrDefault(found.path(), Math.max(0, found.lines() - formerLines));
        double faults = isRescaled() ? 0 : faultsPerLine * written;
        if (faults > 0) {
            int phase = NewCode.currentPhase(model);
            NewCode.add(module, phase, faults);
            parts.add(rounded(faults) + " new faults in " + PhaseEdits.label(model, phase - 1) + ", from "
                    + Figures.count(written, "line") + " written");
        }
        return faults;
    }

    private static void describe(SoftwareModule module, FoundModule found) {
        module.setPath(found.path());
        module.setReason(found.reason());
        if (Objects.equals(module.getSize(), module.getDerivedSize())) {
            ModuleParameters.SIZE.set(module, found.size());
        }
        module.setDerivedSize(found.size());
    }

    private void add(List<FoundModule> found) {
        Set<String> names = new HashSet<>();
        Models.blocks(model).forEach(block -> names.add(block.getName()));
        List<SoftwareModule> added = new ArrayList<>();
        for (FoundModule each : found) {
            SoftwareModule module = Models.newModule(Models.uniqueName(names, each.name()));
            names.add(module.getName());
            describe(module, each);
            release.initialise(module, each.share(), each.lines() / lines);
            report(
                    module,
                    Kind.ADDED,
                    each.path() + "; " + Figures.count(each.lines(), "line") + "; faults " + rounded(module.getA()));
            added.add(module);
        }
        if (!added.isEmpty()) {
            StructureEdits.place(added, model.getStructure(), Placement.beside(model.getStructure(), GroupKind.SERIES));
        }
    }

    private void report(SoftwareModule module, Kind kind, String text) {
        changes.add(new ModuleChange(module.getName(), kind, text, 0));
    }

    private static String rounded(double faults) {
        return Figures.significant(faults, 3);
    }
}
