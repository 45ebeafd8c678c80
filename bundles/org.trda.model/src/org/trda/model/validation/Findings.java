package org.trda.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.trda.model.parameters.Descriptor;

/** Collects findings. */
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

    /** Holds each value that the element stores to its descriptor. */
    <T extends EObject> void check(T element, List<Descriptor<T>> descriptors) {
        for (Descriptor<T> descriptor : descriptors) {
            if (descriptor.isStored()) {
                descriptor.problem(element).ifPresent(message -> error(element, descriptor.feature(), message));
            }
        }
    }
}
