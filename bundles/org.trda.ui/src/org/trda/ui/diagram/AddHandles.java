package org.trda.ui.diagram;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.trda.model.GroupKind;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.theme.Tone;

/** The + buttons on the one selected block: at its right for series, under it for parallel. */
record AddHandles(DiagramCanvas canvas, EditorSession session) {
    private static final int RADIUS = 8;

    Optional<GroupKind> at(int x, int y) {
        return centres().entrySet().stream()
                .filter(handle -> Math.hypot(handle.getValue().x - x, handle.getValue().y - y) <= RADIUS + 1)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    void paint(Pen pen) {
        for (Point centre : centres().values()) {
            pen.disc(centre.x, centre.y, RADIUS, Tone.ACCENT);
            pen.gc().setBackground(Tone.BACKGROUND.colour());
            pen.gc().fillRectangle(centre.x - 4, centre.y - 1, 8, 2);
            pen.gc().fillRectangle(centre.x - 1, centre.y - 4, 2, 8);
        }
    }

    private Map<GroupKind, Point> centres() {
        if (session.selection().size() != 1) {
            return Map.of();
        }
        return canvas.boundsOf(session.selection().getFirst())
                .map(box -> Map.of(
                        GroupKind.SERIES, new Point(box.x + box.width + 3, box.y + box.height / 2),
                        GroupKind.PARALLEL, new Point(box.x + box.width / 2, box.y + box.height + 3)))
                .orElse(Map.of());
    }
}
