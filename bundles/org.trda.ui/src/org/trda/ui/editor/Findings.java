package org.trda.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.trda.model.validation.Finding;

/** The findings of one validation, indexed for pages that ask about each block that they paint. */
final class Findings {
    private final List<Finding> all;
    private final Map<EObject, List<Finding>> byElement;

    Findings(List<Finding> all) {
        this.all = all;
        byElement = all.stream()
                .sorted(Comparator.comparing((Finding finding) -> !finding.isError()))
                .collect(Collectors.groupingBy(Finding::element));
    }

    List<Finding> all() {
        return all;
    }

    List<Finding> on(EObject element) {
        return byElement.getOrDefault(element, List.of());
    }
}
