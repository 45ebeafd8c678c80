package org.trda.ui.wizards.create;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.trda.ui.workspace.WorkspaceFiles;

/** A project that holds every example. */
public final class ExampleProject {
    public static final String DEFAULT_NAME = "TRDA examples";

    /** Failure logs to import into the examples. */
    private static final List<String> LOGS = List.of("phase-3-results.csv", "gift-cards.csv");

    private ExampleProject() {}

    /** Adds the examples that the project lacks, and returns the one to open. */
    public static IFile create(IProject project) throws CoreException {
        ResourcesPlugin.getWorkspace()
                .run(
                        monitor -> {
                            WorkspaceFiles.ensureOpen(project);
                            project.refreshLocal(IResource.DEPTH_ONE, null);
                            for (Example example : Example.values()) {
                                add(project.getFile(example.fileName()));
                            }
                            for (String log : LOGS) {
                                add(project.getFile(log));
                            }
                        },
                        null);
        return project.getFile(Example.ONLINE_SHOP.fileName());
    }

    private static void add(IFile file) throws CoreException {
        if (!file.exists()) {
            WorkspaceFiles.create(file, Example.read(file.getName()));
        }
    }
}
