package org.trda.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.trda.exchange.diagram.Diagram;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.structure.BlockNames;
import org.trda.ui.structure.StructureCommands;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** A drag in progress: of the selected blocks to a new place, or of a band that selects what it encloses. */
final class DiagramDrag {
    private static final int EDGE = 24;

    private final DiagramCanvas canvas;
    private final EditorSession session;
    private final List<Block> blocks;

    /** Relative to the diagram's origin, which scrolling moves. */
    private final Point start;

    private Point pointer;
    private Optional<Drop> drop = Optional.empty();

    /** @param blocks none for a band */
    DiagramDrag(DiagramCanvas canvas, EditorSession session, List<Block> blocks, Point from) {
        this.canvas = canvas;
        this.session = session;
        this.blocks = blocks;
        start = new Point(from.x - canvas.origin().x, from.y - canvas.origin().y);
        pointer = from;
    }

    void moveTo(Point point) {
        pointer = point;
        drop = canvas.getClientArea().contains(point) ? Drop.at(canvas, blocks, point.x, point.y) : Optional.empty();
        canvas.redraw();
    }

    /** Scrolls a little if the pointer is near an edge. */
    void creep() {
        Rectangle area = canvas.getClientArea();
        int x = pointer.x < EDGE ? -EDGE : pointer.x > area.width - EDGE ? EDGE : 0;
        int y = pointer.y < EDGE ? -EDGE : pointer.y > area.height - EDGE ? EDGE : 0;
        if (x != 0 || y != 0) {
            canvas.scrollBy(x, y);
            moveTo(pointer);
        }
    }

    void finish() {
        if (blocks.isEmpty()) {
            Rectangle band = band();
            session.select(canvas.diagram().boxes().stream()
                    .map(Diagram.Box::block)
                    .filter(block -> canvas.boundsOf(block)
                            .filter(box ->
                                    block instanceof Group ? band.union(box).equals(band) : band.intersects(box))
                            .isPresent())
                    .toList());
        } else {
            drop.ifPresent(target -> new StructureCommands(session).move(target.anchor(), target.placement()));
        }
    }

    void paint(Pen pen) {
        if (blocks.isEmpty()) {
            pen.outline(band(), Tone.ACCENT, 1, SWT.LINE_DASH);
            return;
        }
        drop.ifPresent(target -> target.paint(canvas, pen));
        String label = drop.map(Drop::describe).orElse(BlockNames.of(blocks.getFirst()));
        int right = Math.min(pointer.x + 26 + pen.extent(label, Fonts.SMALL).x, canvas.getClientArea().width);
        pen.pill(label, drop.isPresent() ? Tone.ACCENT : Tone.MUTED, Tone.BACKGROUND, right, pointer.y + 18);
    }

    private Rectangle band() {
        int x = start.x + canvas.origin().x;
        int y = start.y + canvas.origin().y;
        return new Rectangle(
                Math.min(x, pointer.x), Math.min(y, pointer.y), Math.abs(x - pointer.x), Math.abs(y - pointer.y));
    }
}
