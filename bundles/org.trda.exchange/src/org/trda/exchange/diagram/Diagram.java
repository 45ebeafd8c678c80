package org.trda.exchange.diagram;

import java.util.List;
import java.util.Optional;
import org.trda.model.Block;

/**
 * A laid-out reliability block diagram. The origin is at the top left.
 *
 * @param boxes in model order, so each group's frame comes before what it holds; an outermost series has no frame
 * @param start where the system's wire begins
 * @param end where it ends
 */
public record Diagram(int width, int height, List<Box> boxes, List<Wire> wires, Terminal start, Terminal end) {
    /**
     * A module, or the frame of a group, whose header lies along its top edge.
     *
     * @param out how far below its top the wire leaves it
     */
    public record Box(Block block, int x, int y, int width, int height, int out) {
        public int right() {
            return x + width;
        }

        public int bottom() {
            return y + height;
        }

        public boolean contains(int pointX, int pointY) {
            return pointX >= x && pointX < right() && pointY >= y && pointY < bottom();
        }
    }

    /** A horizontal or vertical line, from its top left end. */
    public record Wire(int x1, int y1, int x2, int y2) {}

    /** One end of the whole system. */
    public record Terminal(int x, int y) {}

    /** The innermost box at a point. */
    public Optional<Box> boxAt(int x, int y) {
        return boxes.reversed().stream().filter(box -> box.contains(x, y)).findFirst();
    }
}
