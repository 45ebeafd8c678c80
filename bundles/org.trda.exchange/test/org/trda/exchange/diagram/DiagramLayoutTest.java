package org.trda.exchange.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.editing.Models;

class DiagramLayoutTest {
    private static final DiagramStyle STYLE = new DiagramStyle(120, 40, 20, 700);

    @Test
    void aLongSeriesWrapsInReadingOrder() {
        Group root = Models.newGroup(GroupKind.SERIES, "");
        IntStream.range(0, 40).forEach(i -> root.getMembers().add(Models.newModule("m" + i)));
        Diagram diagram = DiagramLayout.of(root, STYLE);
        assertTrue(diagram.width() <= STYLE.wrapWidth());
        assertEquals(
                diagram.boxes(),
                diagram.boxes().stream()
                        .sorted(Comparator.comparingInt(Diagram.Box::y).thenComparingInt(Diagram.Box::x))
                        .toList());
        assertEquals(10, diagram.boxes().stream().map(Diagram.Box::y).distinct().count());
    }

    @Test
    void boxesNestAsTheirBlocksDoAndOtherwiseKeepApart() {
        for (int seed = 0; seed < 100; seed++) {
            Diagram diagram = DiagramLayout.of(randomGroup(new Random(seed), 3), STYLE);
            for (Diagram.Box box : diagram.boxes()) {
                assertTrue(box.x() >= 0
                        && box.y() >= 0
                        && box.right() <= diagram.width()
                        && box.bottom() <= diagram.height());
                assertEquals(box, diagram.boxAt(box.x(), box.y()).orElseThrow());
                for (Diagram.Box other : diagram.boxes()) {
                    boolean overlap = box.x() < other.right()
                            && other.x() < box.right()
                            && box.y() < other.bottom()
                            && other.y() < box.bottom();
                    assertEquals(
                            EcoreUtil.isAncestor(box.block(), other.block())
                                    || EcoreUtil.isAncestor(other.block(), box.block()),
                            overlap);
                }
            }
        }
    }

    /** Treats the drawing as a circuit, in which a working module conducts. */
    @Test
    void theWiresConductExactlyWhenTheStructureWorks() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Group root = randomGroup(random, 3);
            Set<Block> working = Models.modules(root).stream()
                    .filter(module -> random.nextInt(4) > 0)
                    .collect(Collectors.toSet());
            assertEquals(works(root, working), conducts(DiagramLayout.of(root, STYLE), working), "seed " + seed);
        }
    }

    private static boolean works(Block block, Set<Block> working) {
        if (block instanceof Group group) {
            long count = group.getMembers().stream()
                    .filter(member -> works(member, working))
                    .count();
            return count
                    >= (group.getKind() == GroupKind.SERIES ? group.getMembers().size() : 1);
        }
        return working.contains(block);
    }

    private static boolean conducts(Diagram diagram, Set<Block> working) {
        List<Diagram.Wire> unreached = new ArrayList<>(diagram.wires());
        diagram.boxes().stream()
                .filter(box -> working.contains(box.block()))
                .forEach(box -> unreached.add(new Diagram.Wire(box.x(), box.y(), box.right(), box.bottom())));
        Deque<Diagram.Wire> reached = new ArrayDeque<>(List.of(dot(diagram.start())));
        while (!reached.isEmpty()) {
            Diagram.Wire live = reached.pop();
            if (touch(live, dot(diagram.end()))) {
                return true;
            }
            unreached.removeIf(wire -> touch(live, wire) && reached.add(wire));
        }
        return false;
    }

    private static Diagram.Wire dot(Diagram.Terminal terminal) {
        return new Diagram.Wire(terminal.x(), terminal.y(), terminal.x(), terminal.y());
    }

    private static boolean touch(Diagram.Wire one, Diagram.Wire other) {
        return one.x1() <= other.x2() && other.x1() <= one.x2() && one.y1() <= other.y2() && other.y1() <= one.y2();
    }

    private static Group randomGroup(Random random, int depth) {
        Group group = Models.newGroup(random.nextBoolean() ? GroupKind.SERIES : GroupKind.PARALLEL, "");
        for (int left = random.nextInt(1, 6); left > 0; left--) {
            group.getMembers()
                    .add(depth > 0 && random.nextInt(3) == 0 ? randomGroup(random, depth - 1) : Models.newModule(""));
        }
        return group;
    }
}
