package org.trda.product;

import java.io.File;
import java.net.URI;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.trda.ui.workspace.WorkspaceFiles;

/** Links files from outside into a project: only files in the workspace get problem markers and context menus. */
final class OutsideFiles {
    private OutsideFiles() {}

    static IFile inWorkspace(File file) throws CoreException {
        URI location = file.toURI().normalize();
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        for (IFile known : root.findFilesForLocationURI(location)) {
            if (known.getProject().isOpen()) {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
                return known;
            }
        }
        IProject project = root.getProject(Messages.linkedProject);
        WorkspaceFiles.ensureOpen(project);
        IFile link = project.getFile(file.getName());
        for (int number = 2; link.exists(); number++) {
            link = project.getFile(file.getName().replaceFirst("(\\.[^.]*)?$", " (" + number + ")$1"));
        }
        link.createLink(location, IResource.NONE, null);
        return link;
    }
}
