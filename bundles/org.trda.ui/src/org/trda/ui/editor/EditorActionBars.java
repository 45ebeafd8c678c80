package org.trda.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Hands the workbench's Edit menu to whichever model editor is active. */
public final class EditorActionBars extends EditorActionBarContributor {
    @Override
    @NonNullByDefault({})
    public void setActiveEditor(IEditorPart part) {
        if (part instanceof TrdaEditor editor) {
            editor.editActions().install(getActionBars());
        }
    }
}
