package org.trda.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.trda.exchange.diagram.Diagram;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.editing.Placement;
import org.trda.model.editing.StructureEdits;
import org.trda.ui.structure.BlockNames;
import org.trda.ui.theme.Tone;

/** Where dragged blocks would land, and the cue that shows it. */
record Drop(Block anchor, Placement placement) {
    private static final int CUE = 5;

    /** The nearest edge of the block under the pointer decides. A group's header means into it. */
    static Optional<Drop> at(DiagramCanvas canvas, List<Block> dragged, int x, int y) {
        Point point = canvas.toDiagram(x, y);
        return canvas.boxAt(x, y)
                .or(() ->
                        canvas.diagram().boxes().stream().min(Comparator.comparingDouble(box -> distance(box, point))))
                .filter(box -> StructureEdits.canPlace(dragged, box.block()))
                .map(box -> new Drop(
                        box.block(), placement(box, point, canvas.metrics().header())));
    }

    private static double distance(Diagram.Box box, Point point) {
        return Math.hypot(
                point.x - Math.clamp(point.x, box.x(), box.right()),
                point.y - Math.clamp(point.y, box.y(), box.bottom()));
    }

    private static Placement placement(Diagram.Box box, Point point, int header) {
        if (box.block() instanceof Group group
                && box.contains(point.x, point.y)
                && (point.y < box.y() + header || group.getMembers().isEmpty())) {
            return Placement.INSIDE;
        }
        double across = (point.x - box.x()) / (double) box.width() - 0.5;
        double down = (point.y - box.y()) / (double) box.height() - 0.5;
        if (Math.abs(across) >= Math.abs(down)) {
            return across < 0 ? Placement.BEFORE : Placement.AFTER;
        }
        Placement side = down < 0 ? Placement.ABOVE : Placement.BELOW;
        return Placement.beside(box.block(), GroupKind.PARALLEL) == Placement.INSIDE ? Placement.INSIDE : side;
    }

    String describe() {
        String pattern = switch (placement) {
            case BEFORE -> Messages.dropBefore;
            case AFTER -> Messages.dropAfter;
            case ABOVE, BELOW -> Messages.dropAbove;
            case INSIDE -> Messages.dropInside;
        };
        return NLS.bind(pattern, BlockNames.of(anchor));
    }

    void paint(DiagramCanvas canvas, Pen pen) {
        canvas.boundsOf(anchor).ifPresent(box -> {
            switch (placement) {
                case BEFORE -> bar(pen, box.x - CUE - 3, box.y, CUE, box.height);
                case AFTER -> bar(pen, box.x + box.width + 3, box.y, CUE, box.height);
                case ABOVE -> bar(pen, box.x, box.y - CUE - 2, box.width, CUE);
                case BELOW -> bar(pen, box.x, box.y + box.height + 2, box.width, CUE);
                case INSIDE -> pen.outline(box, Tone.ACCENT, CUE - 1, SWT.LINE_SOLID);
            }
        });
    }

    private static void bar(Pen pen, int x, int y, int width, int height) {
        pen.fill(new Rectangle(x, y, width, height), CUE, Tone.ACCENT);
    }
}
