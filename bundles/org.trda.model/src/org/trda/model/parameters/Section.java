package org.trda.model.parameters;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Values that a form or a table shows together. */
public record Section<T extends EObject>(String title, List<Descriptor<T>> descriptors) {

    static <T extends EObject> Stream<Descriptor<T>> flatten(List<Section<T>> sections) {
        return sections.stream().flatMap(section -> section.descriptors().stream());
    }
}
