package org.trda.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.theme.Tone;

/**
 * The + buttons on the one selected block: at its right for series, and under it for parallel. A member of a parallel
 * group has one more at the group's right, since going on after the group is what is most often wanted next.
 */
record AddHandles(DiagramCanvas canvas, EditorSession session) {
    private static final int RADIUS = 8;

    /** A button that adds a module beside a block. */
    record Handle(Block anchor, GroupKind kind, Point centre) {}

    Optional<Handle> at(int x, int y) {
        return handles().stream()
                .filter(handle -> Math.hypot(handle.centre().x - x, handle.centre().y - y) <= RADIUS + 1)
                .findFirst();
    }

    void paint(Pen pen) {
        for (Handle handle : handles().reversed()) {
            Point centre = handle.centre();
            pen.disc(
                    centre.x,
                    centre.y,
                    RADIUS,
                    session.selection().contains(handle.anchor()) ? Tone.ACCENT : Tone.MUTED);
            pen.gc().setBackground(Tone.BACKGROUND.colour());
            pen.gc().fillRectangle(centre.x - 4, centre.y - 1, 8, 2);
            pen.gc().fillRectangle(centre.x - 1, centre.y - 4, 2, 8);
        }
    }

    private List<Handle> handles() {
        List<Handle> handles = new ArrayList<>();
        if (session.selection().size() == 1) {
            Block block = session.selection().getFirst();
            canvas.boundsOf(block).ifPresent(box -> {
                handles.add(after(block, box, 5));
                handles.add(new Handle(
                        block, GroupKind.PARALLEL, new Point(box.x + box.width / 2, box.y + box.height + 3)));
            });
            if (block.eContainer() instanceof Group group && group.getKind() == GroupKind.PARALLEL) {
                canvas.boundsOf(group).ifPresent(box -> handles.add(after(group, box, RADIUS - 1)));
            }
        }
        return handles;
    }

    /** On the wire that leaves the block. */
    private Handle after(Block block, Rectangle box, int offset) {
        int wireY = canvas.boxOf(block).orElseThrow().out();
        return new Handle(
                block, GroupKind.SERIES, new Point(box.x + box.width + offset, box.y + (int) (wireY * canvas.zoom())));
    }
}
