package org.trda.ui.markers;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.trda.model.file.ModelFiles;
import org.trda.ui.editor.Editors;

/** Checks the model files that no editor has open: all at start-up, and each one when it changes. */
public final class ClosedFileMarkers implements IStartup {
    private static final String EXTENSION = "." + ModelFiles.EXTENSION;

    @Override
    public void earlyStartup() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.addResourceChangeListener(event -> visit(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
        try {
            workspace
                    .getRoot()
                    .accept(
                            proxy -> {
                                if (proxy.getName().endsWith(EXTENSION)
                                        && proxy.requestResource() instanceof IFile file) {
                                    check(file);
                                }
                                return !proxy.isDerived();
                            },
                            IResource.NONE);
        } catch (CoreException failure) {
            ILog.of(ClosedFileMarkers.class).log(failure.getStatus());
        }
    }

    private static void visit(IResourceDelta delta) {
        boolean newContent =
                delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
        if (newContent
                && delta.getResource() instanceof IFile file
                && file.getName().endsWith(EXTENSION)) {
            check(file);
        }
        for (IResourceDelta child : delta.getAffectedChildren(IResourceDelta.ADDED | IResourceDelta.CHANGED)) {
            visit(child);
        }
    }

    private static void check(IFile file) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (!workbench.isClosing()) {
            workbench.getDisplay().asyncExec(() -> {
                if (!workbench.isClosing() && Editors.find(file).isEmpty()) {
                    ProblemMarkers.check(file);
                }
            });
        }
    }
}
