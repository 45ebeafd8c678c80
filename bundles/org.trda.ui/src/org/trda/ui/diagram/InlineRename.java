package org.trda.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.trda.core.text.InputException;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.SoftwareModule;
import org.trda.model.parameters.GroupParameters;
import org.trda.model.parameters.ModuleParameters;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.InlineEditor;
import org.trda.ui.fields.TypedValues;

/** A text box over the selected block's name. */
final class InlineRename {
    private final DiagramCanvas canvas;
    private final EditorSession session;
    private Optional<InlineEditor> editor = Optional.empty();
    private Optional<Block> block = Optional.empty();

    InlineRename(DiagramCanvas canvas, EditorSession session) {
        this.canvas = canvas;
        this.session = session;
        canvas.onViewChange(this::follow);
        session.onSelection(canvas, this::follow);
    }

    void start() {
        editor.ifPresent(InlineEditor::finish);
        if (session.selection().size() != 1
                || canvas.boxOf(session.selection().getFirst()).isEmpty()) {
            return;
        }
        Block named = session.selection().getFirst();
        canvas.revealSelection();
        InlineEditor opened = new InlineEditor(canvas, session, named.getName(), text -> rename(named, text));
        block = Optional.of(named);
        editor = Optional.of(opened);
        follow();
        opened.focus();
    }

    private void rename(Block named, String text) throws InputException {
        if (named instanceof Group group) {
            TypedValues.write(session, GroupParameters.NAME, List.of(group), text);
        } else {
            TypedValues.write(session, ModuleParameters.NAME, List.of((SoftwareModule) named), text);
        }
    }

    private void follow() {
        editor.filter(InlineEditor::isOpen).ifPresent(open -> {
            Optional<Rectangle> bounds =
                    block.filter(session.selection()::contains).flatMap(canvas::boundsOf);
            if (bounds.isEmpty()) {
                open.close();
                return;
            }
            Rectangle box = bounds.get();
            int height = open.text().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
            open.text().setBounds(box.x + 2, box.y + 2, Math.clamp(box.width - 4, 120, 260), height);
        });
    }
}
