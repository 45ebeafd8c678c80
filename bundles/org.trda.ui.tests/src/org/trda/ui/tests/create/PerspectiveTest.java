package org.trda.ui.tests.create;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.trda.ui.perspective.TrdaPerspective;
import org.trda.ui.tests.harness.WorkbenchTest;
import org.trda.ui.wizards.create.NewModelWizard;

class PerspectiveTest extends WorkbenchTest {
    @Test
    void showsItsViewsAndOffersTheModelWizard() throws CoreException {
        IPerspectiveDescriptor before = page().getPerspective();
        PlatformUI.getWorkbench().showPerspective(TrdaPerspective.ID, page().getWorkbenchWindow());
        try {
            assertEquals(
                    Set.of(
                            IPageLayout.ID_PROJECT_EXPLORER,
                            IPageLayout.ID_OUTLINE,
                            IPageLayout.ID_PROBLEM_VIEW,
                            IPageLayout.ID_PROP_SHEET),
                    Arrays.stream(page().getViewReferences())
                            .map(IViewReference::getId)
                            .collect(Collectors.toSet()));
            assertTrue(List.of(page().getNewWizardShortcuts()).contains(NewModelWizard.ID));
        } finally {
            page().setPerspective(before);
        }
    }
}
