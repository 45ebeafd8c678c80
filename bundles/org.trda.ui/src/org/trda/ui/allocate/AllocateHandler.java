package org.trda.ui.allocate;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.trda.ui.editor.Editors;
import org.trda.ui.editor.TrdaEditor;

/** "Allocate test resources", on the editor in front or on the selected model files. */
public final class AllocateHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        List<IFile> files = HandlerUtil.getActivePart(event) instanceof TrdaEditor ? List.of() : selectedModels(event);
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        for (IFile file : files) {
            try {
                Allocations.start(Editors.open(page, file));
            } catch (PartInitException e) {
                throw new ExecutionException(e.getMessage(), e);
            }
        }
        if (files.isEmpty() && HandlerUtil.getActiveEditor(event) instanceof TrdaEditor editor) {
            Allocations.start(editor);
        }
        return null;
    }

    private static List<IFile> selectedModels(ExecutionEvent event) {
        return Arrays.stream(HandlerUtil.getCurrentStructuredSelection(event).toArray())
                .map(element -> Adapters.adapt(element, IFile.class))
                .filter(file -> file != null && "trda".equalsIgnoreCase(file.getFileExtension()))
                .toList();
    }
}
