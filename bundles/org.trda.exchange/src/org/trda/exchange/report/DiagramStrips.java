package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.trda.exchange.diagram.Diagram;
import org.trda.exchange.diagram.Diagram.Box;
import org.trda.exchange.diagram.Diagram.Wire;
import org.trda.model.Group;

/** Cuts a diagram into horizontal strips, since a printer would slice one tall picture through its modules. */
final class DiagramStrips {
    /** A diagram up to this height stays whole. */
    private static final int TALLEST = 700;

    /** With everything that reaches into it. */
    record Strip(int top, int bottom, List<Box> boxes, List<Wire> wires) {}

    private DiagramStrips() {}

    static List<Strip> of(Diagram diagram) {
        BitSet anyBox = new BitSet();
        BitSet moduleBox = new BitSet();
        for (Box box : diagram.boxes()) {
            anyBox.set(box.y() - 2, box.bottom() + 2);
            if (!(box.block() instanceof Group)) {
                moduleBox.set(box.y() - 2, box.bottom() + 2);
            }
        }
        NavigableMap<Integer, Strip> strips = new TreeMap<>();
        for (int top = 0; top < diagram.height(); ) {
            int bottom = diagram.height() - top <= TALLEST ? diagram.height() : cut(top, anyBox, moduleBox);
            strips.put(top, new Strip(top, bottom, new ArrayList<>(), new ArrayList<>()));
            top = bottom;
        }
        for (Box box : diagram.boxes()) {
            reaching(strips, box.y(), box.bottom())
                    .forEach(strip -> strip.boxes().add(box));
        }
        for (Wire wire : diagram.wires()) {
            reaching(strips, wire.y1() - 1, wire.y2() + 1)
                    .forEach(strip -> strip.wires().add(wire));
        }
        return List.copyOf(strips.values());
    }

    /** Between groups if there is a gap soon enough, else between modules, else anywhere. */
    private static int cut(int top, BitSet anyBox, BitSet moduleBox) {
        int earliest = top + TALLEST / 8;
        for (BitSet taken : List.of(anyBox, moduleBox)) {
            int free = taken.get(earliest, top + TALLEST).nextClearBit(0) + earliest;
            if (free < top + TALLEST) {
                return free;
            }
        }
        return top + TALLEST;
    }

    private static Iterable<Strip> reaching(NavigableMap<Integer, Strip> strips, int top, int bottom) {
        return strips.subMap(strips.floorKey(top), true, bottom, true).values();
    }
}
