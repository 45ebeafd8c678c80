package org.trda.ui.perspective;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.trda.ui.wizards.create.ExampleProjectWizard;
import org.trda.ui.wizards.create.NewModelWizard;

/** Keeps the views narrow and low, since diagrams and charts need most of a laptop's screen. */
public final class TrdaPerspective implements IPerspectiveFactory {
    public static final String ID = "org.trda.ui.perspective";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("files", IPageLayout.LEFT, 0.19f, layout.getEditorArea())
                .addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.35f, "files").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.81f, layout.getEditorArea());
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addView(IPageLayout.ID_PROP_SHEET);
        below.addPlaceholder("*");

        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
        layout.addNewWizardShortcut(NewModelWizard.ID);
        layout.addNewWizardShortcut(ExampleProjectWizard.ID);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }
}
