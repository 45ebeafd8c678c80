package org.trda.ui.markers;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.model.Block;
import org.trda.model.Phase;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.validation.Finding;

/** Where a marker points: an element, found by a block's id where it has one, and perhaps one of its features. */
public record MarkerTarget(EObject element, @Nullable EStructuralFeature feature) {
    private static final String BLOCK = "block";
    private static final String PHASE = "phase";
    private static final String FEATURE = "feature";

    public static Optional<MarkerTarget> of(IMarker marker, SystemModel model) {
        String id = marker.getAttribute(BLOCK, null);
        int phase = marker.getAttribute(PHASE, -1);
        Optional<? extends EObject> element;
        if (id != null) {
            element = Models.blocks(model).stream()
                    .filter(block -> id.equals(block.getId()))
                    .findFirst();
        } else {
            element = Optional.of(
                    phase >= 0 && phase < model.getPhases().size()
                            ? model.getPhases().get(phase)
                            : model);
        }
        String feature = marker.getAttribute(FEATURE, "");
        return element.map(found -> new MarkerTarget(found, found.eClass().getEStructuralFeature(feature)));
    }

    /** The attributes that {@link #of} reads, and the location that the Problems view shows. */
    static Map<String, Object> attributes(Finding finding) {
        Map<String, Object> attributes = new HashMap<>();
        EObject element = finding.element();
        attributes.put(FEATURE, finding.feature().getName());
        attributes.put(IMarker.LOCATION, ProblemMarkers.shortened(finding.place()));
        if (element instanceof Block block && block.getId() != null) {
            attributes.put(BLOCK, block.getId());
        } else if (element instanceof Phase && element.eContainer() instanceof SystemModel model) {
            attributes.put(PHASE, model.getPhases().indexOf(element));
        }
        return attributes;
    }
}
