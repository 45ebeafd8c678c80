package org.trda.ui.workspace;

import java.io.ByteArrayInputStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** Creates files together with the project and the folders that they need. */
public final class WorkspaceFiles {
    private WorkspaceFiles() {}

    /** Fails rather than replace a file. */
    public static void create(IFile file, byte[] content) throws CoreException {
        ensureOpen(file.getParent());
        file.create(new ByteArrayInputStream(content), false, null);
    }

    public static void ensureOpen(IContainer container) throws CoreException {
        if (container instanceof IProject project) {
            if (!project.exists()) {
                project.create(null);
            }
            project.open(null);
            // Eclipse reports a project without an encoding of its own as a problem.
            if (project.getDefaultCharset(false) == null) {
                project.setDefaultCharset("UTF-8", null);
            }
        } else if (container instanceof IFolder folder && !folder.exists()) {
            ensureOpen(folder.getParent());
            if (!folder.exists()) {
                folder.create(true, true, null);
            }
        }
    }
}
