package org.trda.ui.wizards.create;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Creates a project with fresh copies of the examples. */
public final class ExampleProjectWizard extends CreationWizard {
    public static final String ID = "org.trda.ui.newExampleProject";

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    @Override
    public void addPages() {
        setWindowTitle(Messages.examplesWindow);
        page.setTitle(Messages.examplesTitle);
        page.setDescription(Messages.examplesDescription);
        page.setInitialProjectName(freeName());
        addPage(page);
    }

    private static String freeName() {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        String name = ExampleProject.DEFAULT_NAME;
        for (int number = 2; root.getProject(name).exists(); number++) {
            name = ExampleProject.DEFAULT_NAME + " " + number;
        }
        return name;
    }

    @Override
    IFile create() throws CoreException {
        IProject project = page.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
        project.create(description, null);
        return ExampleProject.create(project);
    }
}
