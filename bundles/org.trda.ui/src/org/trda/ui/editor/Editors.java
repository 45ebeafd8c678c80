package org.trda.ui.editor;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;

/** Opens and finds the editors of model files. */
public final class Editors {
    private Editors() {}

    public static TrdaEditor open(IWorkbenchPage page, IFile file) throws PartInitException {
        IEditorPart part = page.openEditor(
                new FileEditorInput(file), TrdaEditor.ID, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
        if (part instanceof TrdaEditor editor) {
            return editor;
        }
        throw new PartInitException(NLS.bind(Messages.brokenTitle, file.getName()));
    }

    /** The editor that has this file open, in any window. */
    public static Optional<TrdaEditor> find(IFile file) {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(TrdaEditor.class::isInstance)
                .map(TrdaEditor.class::cast)
                .filter(editor -> editor.file().equals(Optional.of(file)))
                .findFirst();
    }
}
