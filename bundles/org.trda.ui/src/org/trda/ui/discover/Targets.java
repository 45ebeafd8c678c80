package org.trda.ui.discover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.trda.model.file.ModelFiles;
import org.trda.ui.editor.Editors;
import org.trda.ui.editor.TrdaEditor;

/** What a command is to work on. The selection counts unless the editor has the focus. */
final class Targets {
    private Targets() {}

    static List<IContainer> folders(ExecutionEvent event) {
        return selected(event).stream()
                .filter(IContainer.class::isInstance)
                .map(IContainer.class::cast)
                .toList();
    }

    /** Those of the selected model files, which it opens, or else the one in front. */
    static List<TrdaEditor> editors(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        List<TrdaEditor> editors = new ArrayList<>();
        for (IResource resource : selected(event)) {
            if (resource instanceof IFile file && ModelFiles.EXTENSION.equalsIgnoreCase(file.getFileExtension())) {
                try {
                    editors.add(Editors.open(page, file));
                } catch (PartInitException e) {
                    throw new ExecutionException(e.getMessage(), e);
                }
            }
        }
        if (editors.isEmpty() && HandlerUtil.getActiveEditor(event) instanceof TrdaEditor editor) {
            editors.add(editor);
        }
        return editors;
    }

    private static List<IResource> selected(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof TrdaEditor) {
            return List.of();
        }
        return Arrays.stream(HandlerUtil.getCurrentStructuredSelection(event).toArray())
                .map(element -> Adapters.adapt(element, IResource.class))
                .filter(resource -> resource != null && resource.isAccessible())
                .toList();
    }
}
