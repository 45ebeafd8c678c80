package org.trda.ui.markers;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxyVisitor;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.trda.model.file.ModelFiles;
import org.trda.ui.editor.Editors;

/** Checks the model files that no editor has open. */
public final class ClosedFileMarkers {
    private static final String EXTENSION = "." + ModelFiles.EXTENSION;
    private static final IResourceChangeListener CHANGES = event -> visit(event.getDelta());

    private ClosedFileMarkers() {}

    /** From now on, checks each file when it changes. A second call adds nothing. */
    public static void watch() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(CHANGES, IResourceChangeEvent.POST_CHANGE);
    }

    /** Walks the whole workspace, which only the stand-alone product can know to be small. */
    public static void checkAll() throws CoreException {
        IResourceProxyVisitor visitor = proxy -> {
            if (proxy.getName().endsWith(EXTENSION) && proxy.requestResource() instanceof IFile file) {
                check(file);
            }
            return !proxy.isDerived();
        };
        ResourcesPlugin.getWorkspace().getRoot().accept(visitor, IResource.NONE);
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
