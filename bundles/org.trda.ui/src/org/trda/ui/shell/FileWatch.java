package org.trda.ui.shell;

import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.trda.ui.editor.TrdaEditor;

/**
 * Tells an editor, on the UI thread, when its file may have changed or has moved. The workspace does not see every
 * outside change, so coming back to the editor or its window counts too.
 */
final class FileWatch {
    private final TrdaEditor editor;
    private final Shell shell;
    private final Runnable check;
    private final Consumer<IFile> moved;
    private final IResourceChangeListener resources = this::resourcesChanged;
    private final Listener activation;
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        @NonNullByDefault({})
        public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == editor) {
                later(check);
            }
        }
    };
    private boolean stopped;

    FileWatch(TrdaEditor editor, Runnable check, Consumer<IFile> moved) {
        this.editor = editor;
        this.check = check;
        this.moved = moved;
        shell = editor.getSite().getShell();
        activation = event -> later(check);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
        shell.addListener(SWT.Activate, activation);
        editor.getSite().getPage().addPartListener(parts);
    }

    void stop() {
        stopped = true;
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(resources);
        editor.getSite().getPage().removePartListener(parts);
        if (!shell.isDisposed()) {
            shell.removeListener(SWT.Activate, activation);
        }
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        IResourceDelta delta = editor.file()
                .map(file -> event.getDelta().findMember(file.getFullPath()))
                .orElse(null);
        if (delta == null || delta.getKind() == IResourceDelta.CHANGED && delta.getFlags() == IResourceDelta.MARKERS) {
            return;
        }
        if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
            IFile target = ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath());
            later(() -> moved.accept(target));
        } else {
            later(check);
        }
    }

    private void later(Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!stopped) {
                    action.run();
                }
            });
        }
    }
}
