package org.trda.ui.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.trda.exchange.diagram.Diagram;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.ui.editor.EditorSession;

/** Moves the selection by keyboard, to whatever lies that way on the screen. */
record Navigation(DiagramCanvas canvas, EditorSession session) {
    /** Being off to the side counts this many times as much as being far ahead. */
    private static final int SIDEWAYS_WEIGHT = 3;

    /** Returns whether the key is one that navigates. */
    boolean press(int key, boolean extend) {
        switch (key) {
            case SWT.ARROW_LEFT -> go(neighbour(-1, 0), extend);
            case SWT.ARROW_RIGHT -> go(neighbour(1, 0), extend);
            case SWT.ARROW_UP -> go(neighbour(0, -1), extend);
            case SWT.ARROW_DOWN -> go(neighbour(0, 1), extend);
            case SWT.HOME -> go(leaves().stream().findFirst(), extend);
            case SWT.END -> go(leaves().reversed().stream().findFirst(), extend);
            case SWT.PAGE_UP -> canvas.scrollBy(0, -canvas.getVerticalBar().getPageIncrement());
            case SWT.PAGE_DOWN -> canvas.scrollBy(0, canvas.getVerticalBar().getPageIncrement());
            case SWT.ESC ->
                session.select(current().map(box -> box.block().eContainer()).stream()
                        .filter(parent -> parent instanceof Group group
                                && canvas.boxOf(group).isPresent())
                        .map(Block.class::cast)
                        .toList());
            default -> {
                return false;
            }
        }
        return true;
    }

    private void go(Optional<Diagram.Box> target, boolean extend) {
        target.ifPresent(box -> {
            List<Block> selection = new ArrayList<>(extend ? session.selection() : List.of());
            selection.remove(box.block());
            selection.add(box.block());
            session.select(selection);
        });
    }

    private Optional<Diagram.Box> current() {
        return session.selection().isEmpty()
                ? Optional.empty()
                : canvas.boxOf(session.selection().getLast());
    }

    private List<Diagram.Box> leaves() {
        return canvas.diagram().boxes().stream()
                .filter(box -> !(box.block() instanceof Group group)
                        || group.getMembers().isEmpty())
                .toList();
    }

    private Optional<Diagram.Box> neighbour(int dx, int dy) {
        List<Diagram.Box> leaves = leaves();
        if (current().isEmpty()) {
            return leaves.stream().findFirst();
        }
        Diagram.Box from = current().get();
        if (dy > 0 && !leaves.contains(from)) {
            return leaves.stream()
                    .filter(box -> from.contains(box.x(), box.y()))
                    .findFirst();
        }
        // Left and right follow the wire, so that they go on in the next row of a wrapped series.
        Stream<Diagram.Box> candidates = dx == 0
                ? leaves.stream().filter(box -> dy > 0 ? box.y() >= from.bottom() : box.bottom() <= from.y())
                : nextInSeries(from.block(), dx).stream()
                        .flatMap(next -> ends(next, dx))
                        .flatMap(block -> canvas.boxOf(block).stream());
        return candidates.min(Comparator.comparingInt(box -> dx == 0
                ? Math.abs(box.y() - from.y()) + SIDEWAYS_WEIGHT * Math.abs(box.x() - from.x())
                : Math.abs(box.y() - from.y())));
    }

    private static Optional<Block> nextInSeries(Block block, int step) {
        if (!(block.eContainer() instanceof Group parent)) {
            return Optional.empty();
        }
        int index = parent.getMembers().indexOf(block) + step;
        return parent.getKind() == GroupKind.SERIES
                        && index >= 0
                        && index < parent.getMembers().size()
                ? Optional.of(parent.getMembers().get(index))
                : nextInSeries(parent, step);
    }

    /** The blocks that the wire meets first when it enters a block in this direction. */
    private static Stream<Block> ends(Block block, int step) {
        if (!(block instanceof Group group) || group.getMembers().isEmpty()) {
            return Stream.of(block);
        }
        List<Block> members = group.getMembers();
        return group.getKind() == GroupKind.PARALLEL
                ? members.stream().flatMap(member -> ends(member, step))
                : ends(step > 0 ? members.getFirst() : members.getLast(), step);
    }
}
