package org.trda.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.trda.model.Block;
import org.trda.model.Phase;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;

/**
 * Something wrong with a model.
 *
 * @param element the system, a phase, a group or a module
 * @param message a sentence that makes sense beside the field, and after {@link #place}
 */
public record Finding(Severity severity, EObject element, EStructuralFeature feature, String message) {
    /** An error stops planning; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The element in words, such as {@code module "Gateway"}. */
    public String place() {
        if (element instanceof Phase phase && phase.eContainer() instanceof SystemModel model) {
            return "phase " + (model.getPhases().indexOf(phase) + 1);
        }
        if (element instanceof Block block && !(block.eContainer() instanceof SystemModel)) {
            String kind = block instanceof SoftwareModule ? "module" : "group";
            String name = block.getName();
            return name == null || name.isBlank()
                    ? "unnamed " + kind + " " + block.getId()
                    : kind + " \"" + name + "\"";
        }
        return "system";
    }

    /** The place and the message. */
    public String describe() {
        return place() + ": " + message;
    }
}
