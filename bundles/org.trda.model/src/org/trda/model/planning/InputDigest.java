package org.trda.model.planning;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.model.Allocation;
import org.trda.model.ObjectiveKind;
import org.trda.model.Observation;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaPackage;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;

/**
 * Tells whether a plan still belongs to its model, by a digest of the plan and of all that it depends on. It covers
 * only features that are set, so that a feature added later leaves the digests in older files valid.
 */
public final class InputDigest {
    private static final TrdaPackage META = TrdaPackage.eINSTANCE;
    static final int ESTIMATOR = 2;

    private static final int BYTES = 12;

    private static final Set<EStructuralFeature> NO_BEARING = Set.of(
            META.getSystemModel_FormatVersion(),
            META.getSystemModel_Name(),
            META.getSystemModel_Description(),
            META.getSystemModel_StartDate(),
            META.getSystemModel_WorkingDays(),
            META.getSystemModel_Holidays(),
            META.getSystemModel_HoursPerDay(),
            META.getSystemModel_ReleaseHours(),
            META.getSystemModel_ReleaseFound(),
            META.getSystemModel_ReleaseEscaped(),
            META.getSystemModel_ByFolder(),
            META.getSystemModel_Includes(),
            META.getSystemModel_Excludes(),
            META.getSystemModel_KnownPaths(),
            META.getSystemModel_Sources(),
            META.getSystemModel_LogSettings(),
            META.getPhase_Name(),
            META.getPhase_EndDate(),
            META.getPhase_Testers(),
            META.getBlock_Id(),
            META.getBlock_Name(),
            META.getBlock_Description(),
            META.getSoftwareModule_Size(),
            META.getSoftwareModule_FaultDensity(),
            META.getSoftwareModule_PreviousHours(),
            META.getSoftwareModule_Path(),
            META.getSoftwareModule_Reason(),
            META.getSoftwareModule_DerivedA(),
            META.getSoftwareModule_DerivedB(),
            META.getSoftwareModule_DerivedSize(),
            META.getSoftwareModule_Components(),
            META.getObservation_FailuresPending(),
            META.getAllocation_InputDigest(),
            META.getAllocation_Notes());

    private static final Set<EStructuralFeature> EVOLUTION_ONLY = Set.of(
            META.getSystemModel_Seed(),
            META.getSystemModel_Population(),
            META.getSystemModel_Generations(),
            META.getSystemModel_ScaleFactor(),
            META.getSystemModel_CrossoverRate(),
            META.getSystemModel_Threshold(),
            META.getSystemModel_Strategy());

    private final SystemModel model;
    private final int closedPhases;
    private final boolean sharesDoubt;
    private final MessageDigest digest;
    private final ByteBuffer number = ByteBuffer.allocate(Long.BYTES);

    private InputDigest(SystemModel model) {
        this.model = model;
        closedPhases = PhaseEdits.closedCount(model);
        // The first estimator knew each module by its own records alone.
        sharesDoubt = model.getConfidence() != null || !hasFirstEstimator(model) && hasRecords();
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whether the model has a plan, and an input has changed since it was made. */
    public static boolean isOutOfDate(SystemModel model) {
        Allocation allocation = model.getAllocation();
        return allocation != null && !of(model).equals(allocation.getInputDigest());
    }

    /** Whether the plan's bounds were proven for curves that today's estimator no longer gives. */
    static boolean restsOnOldEstimates(SystemModel model) {
        return hasFirstEstimator(model) && new InputDigest(model).hasRecords();
    }

    private static boolean hasFirstEstimator(SystemModel model) {
        return model.getAllocation() != null && model.getAllocation().getEstimator() < ESTIMATOR;
    }

    static String of(SystemModel model) {
        InputDigest inputs = new InputDigest(model);
        inputs.addObject(model);
        return HexFormat.of().formatHex(inputs.digest.digest(), 0, BYTES);
    }

    private void addObject(EObject object) {
        addText(object.eClass().getName());
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature) && bearsOnPlan(object, feature)) {
                Object content = object.eGet(feature);
                for (Object value : content instanceof List<?> list ? list : List.of(content)) {
                    if (counts(value)) {
                        addText(feature.getName());
                        addValue(value);
                    }
                }
            }
        }
        addText("");
    }

    /** The results entered for an open phase do not count yet. */
    private boolean counts(@Nullable Object value) {

        return !(value instanceof Observation seen) || seen.getPhase() <= closedPhases;
    }

    private boolean hasRecords() {
        return Models.modules(model).stream().anyMatch(this::hasRecords);
    }

    private boolean hasRecords(SoftwareModule module) {
        return module.getObservations().stream().anyMatch(this::counts)
                || !module.getNewFaults().isEmpty();
    }

    private boolean bearsOnPlan(EObject object, EStructuralFeature feature) {
        if (feature == META.getSystemModel_TargetReliability()) {
            return Problems.goal(model).seeksTarget() || model.getConfidence() != null;
        }
        if (feature == META.getSoftwareModule_Weight()) {
            return model.getObjective() == ObjectiveKind.FAULTS;
        }
        if (feature == META.getSoftwareModule_Uncertainty()) {
            return sharesDoubt || hasRecords((SoftwareModule) object);
        }
        if (EVOLUTION_ONLY.contains(feature)) {
            return model.eIsSet(META.getSystemModel_Solver());
        }
        return !NO_BEARING.contains(feature);
    }

    private void addValue(Object value) {
        switch (value) {
            case EObject part -> addObject(part);
            case Double real ->
                digest.update(number.putLong(0, Double.doubleToLongBits(real)).array());
            case Number whole ->
                digest.update(number.putLong(0, whole.longValue()).array());
            default -> addText(String.valueOf(value));
        }
    }

    private void addText(String text) {
        digest.update(text.getBytes(StandardCharsets.UTF_8));
        digest.update((byte) 0);
    }
}
