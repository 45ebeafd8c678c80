package org.trda.ui.markers;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.PlatformUI;
import org.trda.ui.editor.TrdaEditor;

/** Makes the markers of an editor's file follow the model as it is edited, and the disk again once it is closed. */
public final class LiveMarkers {
    private final TrdaEditor editor;
    private Optional<IFile> marked = Optional.empty();

    public LiveMarkers(TrdaEditor editor) {
        this.editor = editor;
    }

    public void update() {
        if (!marked.equals(editor.file())) {
            release();
        }
        marked = editor.file();
        marked.ifPresent(file -> editor.session()
                .ifPresentOrElse(
                        session -> ProblemMarkers.show(file, session.findings()), () -> ProblemMarkers.check(file)));
    }

    public void release() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            marked.ifPresent(ProblemMarkers::check);
        }
        marked = Optional.empty();
    }
}
