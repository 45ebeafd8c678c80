package org.trda.ui.discover;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.editor.TrdaEditor;

/** "Allocate test resources", on projects and folders, on model files, or on the editor in front. With none, it asks for a folder. */
public final class AllocateHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        List<IContainer> folders = Targets.folders(event);
        if (folders.isEmpty()) {
            List<TrdaEditor> editors = Targets.editors(event);
            editors.forEach(Allocations::start);
            if (editors.isEmpty()) {
                OpenFolderHandler.open(window);
            }
        } else {
            try {
                CodeFolders.plan(window.getActivePage(), folders);
            } catch (CoreException e) {
                ErrorDialog.openError(window.getShell(), Messages.title, null, e.getStatus());
            }
        }
        return null;
    }
}
