package org.trda.model.file;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.trda.model.ObjectiveKind;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage.Literals;
import org.trda.model.editing.Models;

/** Keeps a file in its format until it uses something newer, so that a save alone does not shut out an older TRDA. */
final class FormatVersions {
    /** The last feature that each class had in format 1. Later formats add theirs after it. */
    private static final Map<EClass, EStructuralFeature> LAST_OF_FORMAT_1 = Map.of(
            Literals.SYSTEM_MODEL, Literals.SYSTEM_MODEL__ALLOCATION,
            Literals.PHASE, Literals.PHASE__CLOSED,
            Literals.GROUP, Literals.GROUP__MEMBERS,
            Literals.SOFTWARE_MODULE, Literals.SOFTWARE_MODULE__OBSERVATIONS,
            Literals.OBSERVATION, Literals.OBSERVATION__ENDS_IN_FAILURE,
            Literals.ALLOCATION, Literals.ALLOCATION__NOTES);

    private FormatVersions() {}

    static int toSave(SystemModel model) {
        return model.getFormatVersion() == 1 && model.getObjective() != ObjectiveKind.FAULTS && fitsFormat1(model)
                ? 1
                : Models.FORMAT_VERSION;
    }

    private static boolean fitsFormat1(EObject element) {
        List<EStructuralFeature> features = element.eClass().getEAllStructuralFeatures();
        return features.stream()
                        .skip(features.indexOf(LAST_OF_FORMAT_1.get(element.eClass())) + 1L)
                        .noneMatch(element::eIsSet)
                && element.eContents().stream().allMatch(FormatVersions::fitsFormat1);
    }
}
