package org.trda.ui.wizards.create;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** A project that holds every example. */
public final class ExampleProject {
    public static final String DEFAULT_NAME = "TRDA examples";

    private ExampleProject() {}

    /** Adds the examples that the project lacks, and returns the one to open. */
    public static IFile create(IProject project) throws CoreException {
        ResourcesPlugin.getWorkspace()
                .run(
                        monitor -> {
                            WorkspaceFiles.ensureOpen(project);
                            project.refreshLocal(IResource.DEPTH_ONE, null);
                            for (Example example : Example.values()) {
                                IFile file = project.getFile(example.fileName());
                                if (!file.exists()) {
                                    WorkspaceFiles.create(file, example.content());
                                }
                            }
                        },
                        null);
        return project.getFile(Example.ONLINE_SHOP.fileName());
    }
}
