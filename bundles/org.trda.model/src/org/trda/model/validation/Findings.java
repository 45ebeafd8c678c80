package org.trda.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.trda.core.text.Figures;

/** Collects findings, and words the common ones alike. */
final class Findings {
    private final List<Finding> found = new ArrayList<>();

    List<Finding> list() {
        return List.copyOf(found);
    }

    void error(EObject element, EStructuralFeature feature, String message) {
        found.add(new Finding(Finding.Severity.ERROR, element, feature, message));
    }

    void warning(EObject element, EStructuralFeature feature, String message) {
        found.add(new Finding(Finding.Severity.WARNING, element, feature, message));
    }

    /** Requires a number from {@code least} to {@code most}, where the feature has one. Tells whether it passed. */
    boolean within(EObject element, EStructuralFeature feature, String label, double least, double most) {
        if (!(element.eGet(feature) instanceof Number number)) {
            return true;
        }
        double value = number.doubleValue();
        if (value >= least && value <= most) {
            return true;
        }
        String wanted = "a finite number";
        if (Double.isFinite(value)) {
            wanted = value < least ? "at least " + bound(least) : "at most " + bound(most);
        }
        return refuse(element, feature, label, wanted, value);
    }

    /** As {@link #within}, for a quantity whose least value is a tiny stand-in for "above 0". */
    boolean positive(EObject element, EStructuralFeature feature, String label, double least, double most) {
        if (element.eGet(feature) instanceof Number number && number.doubleValue() <= 0) {
            return refuse(element, feature, label, "above 0", number.doubleValue());
        }
        return within(element, feature, label, least, most);
    }

    /** Requires a reliability that testing can reach, which 1 is not. */
    boolean reachable(EObject element, EStructuralFeature feature, String label) {
        if (element.eGet(feature) instanceof Double value && value >= 1) {
            return refuse(element, feature, label, "below 1, such as 0.95", value);
        }
        return within(element, feature, label, 0, 1);
    }

    private boolean refuse(EObject element, EStructuralFeature feature, String label, String wanted, double value) {
        error(element, feature, label + " must be " + wanted + ", but is " + Figures.exact(value) + ".");
        return false;
    }

    private static String bound(double value) {
        return Math.abs(value) >= 1000 && Math.abs(value) < 1e13 ? Figures.hours(value) : Figures.exact(value);
    }
}
