package org.trda.exchange.diagram;

import java.util.ArrayList;
import java.util.List;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;

/** Lays out a structure: a series from left to right, wrapping like text, and parallel members one below another. */
public final class DiagramLayout {
    private static final int MARGIN = 14;
    private static final int SERIES_GAP = 16;
    private static final int PARALLEL_GAP = 8;
    private static final int ROW_GAP = 28;
    private static final int PADDING = 7;

    /** The length of the wire between a member and a bus, or the turn at the end of a row. */
    private static final int LEAD = 9;

    private final DiagramStyle style;
    private final List<Diagram.Box> boxes = new ArrayList<>();
    private final List<Diagram.Wire> wires = new ArrayList<>();

    /** A measured part. Its wire enters at height {@code in} on the left, and leaves at {@code out} on the right. */
    private record Part(int width, int height, int in, int out, Placer placer) {}

    private interface Placer {
        void placeAt(int x, int y);
    }

    private DiagramLayout(DiagramStyle style) {
        this.style = style;
    }

    public static Diagram of(Group root, DiagramStyle style) {
        return new DiagramLayout(style).diagram(root);
    }

    private Diagram diagram(Group root) {
        int left = MARGIN + LEAD;
        int room = style.wrapWidth() - 2 * left;
        Part all = root.getKind() == GroupKind.SERIES ? inside(root, room) : block(root, room);
        all.placer().placeAt(left, MARGIN);
        Diagram.Terminal start = new Diagram.Terminal(MARGIN - 4, MARGIN + all.in());
        Diagram.Terminal end = new Diagram.Terminal(left + all.width() + LEAD + 4, MARGIN + all.out());
        across(start.x(), left, start.y());
        across(left + all.width(), end.x(), end.y());
        return new Diagram(
                all.width() + 2 * left, all.height() + 2 * MARGIN, List.copyOf(boxes), List.copyOf(wires), start, end);
    }

    private Part block(Block block, int room) {
        if (block instanceof Group group) {
            return framed(group, inside(group, room - 2 * PADDING));
        }
        int width = style.moduleWidth();
        int height = style.moduleHeight();
        return new Part(
                width,
                height,
                height / 2,
                height / 2,
                (x, y) -> boxes.add(new Diagram.Box(block, x, y, width, height, height / 2)));
    }

    private Part inside(Group group, int room) {
        if (group.getMembers().isEmpty()) {
            int height = style.moduleHeight();
            return new Part(style.moduleWidth(), height, height / 2, height / 2, (x, y) -> {});
        }
        List<Part> members = group.getMembers().stream()
                .map(member -> block(member, room - 2 * LEAD))
                .toList();
        return group.getKind() == GroupKind.PARALLEL ? parallel(members) : series(members, room);
    }

    private Part framed(Group group, Part content) {
        int top = style.headerHeight();
        int width = content.width() + 2 * PADDING;
        int height = top + content.height() + PADDING;
        return new Part(width, height, top + content.in(), top + content.out(), (x, y) -> {
            boxes.add(new Diagram.Box(group, x, y, width, height, top + content.out()));
            across(x, x + PADDING, y + top + content.in());
            across(x + width - PADDING, x + width, y + top + content.out());
            content.placer().placeAt(x + PADDING, y + top);
        });
    }

    private Part parallel(List<Part> members) {
        int width = widest(members) + 2 * LEAD;
        int height = stackedHeight(members, PARALLEL_GAP);
        int lastTop = height - members.getLast().height();
        int in = (members.getFirst().in() + lastTop + members.getLast().in()) / 2;
        int out = (members.getFirst().out() + lastTop + members.getLast().out()) / 2;
        return new Part(width, height, in, out, (x, y) -> {
            down(x, y + members.getFirst().in(), y + lastTop + members.getLast().in());
            down(
                    x + width,
                    y + members.getFirst().out(),
                    y + lastTop + members.getLast().out());
            int top = y;
            for (Part member : members) {
                int left = x + (width - member.width()) / 2;
                across(x, left, top + member.in());
                across(left + member.width(), x + width, top + member.out());
                member.placer().placeAt(left, top);
                top += member.height() + PARALLEL_GAP;
            }
        });
    }

    private Part series(List<Part> members, int room) {
        Part single = row(members);
        if (single.width() <= room || members.size() == 1) {
            return single;
        }
        List<Part> rows = new ArrayList<>();
        int first = 0;
        int used = -SERIES_GAP;
        for (int i = 0; i < members.size(); i++) {
            used += SERIES_GAP + members.get(i).width();
            if (used > room - 2 * LEAD && i > first) {
                rows.add(row(members.subList(first, i)));
                first = i;
                used = members.get(i).width();
            }
        }
        rows.add(row(members.subList(first, members.size())));
        return wrapped(rows);
    }

    /** Rows one below another, the wire running back from the end of each to the start of the next. */
    private Part wrapped(List<Part> rows) {
        int width = widest(rows) + 2 * LEAD;
        int height = stackedHeight(rows, ROW_GAP);
        int out = height - rows.getLast().height() + rows.getLast().out();
        return new Part(width, height, rows.getFirst().in(), out, (x, y) -> {
            int top = y;
            for (int i = 0; i < rows.size(); i++) {
                Part row = rows.get(i);
                int end = x + LEAD + row.width();
                across(x, x + LEAD, top + row.in());
                across(end, i == rows.size() - 1 ? x + width : end + LEAD, top + row.out());
                row.placer().placeAt(x + LEAD, top);
                int nextTop = top + row.height() + ROW_GAP;
                if (i < rows.size() - 1) {
                    int gutter = nextTop - ROW_GAP / 2;
                    down(end + LEAD, top + row.out(), gutter);
                    across(x, end + LEAD, gutter);
                    down(x, gutter, nextTop + rows.get(i + 1).in());
                }
                top = nextTop;
            }
        });
    }

    /** Members side by side, each entered at the height where the one before is left. */
    private Part row(List<Part> members) {
        int level = 0;
        int highest = 0;
        int lowest = 0;
        int width = -SERIES_GAP;
        for (Part member : members) {
            highest = Math.min(highest, level - member.in());
            lowest = Math.max(lowest, level - member.in() + member.height());
            level += member.out() - member.in();
            width += member.width() + SERIES_GAP;
        }
        int in = -highest;
        return new Part(width, lowest - highest, in, in + level, (x, y) -> {
            int left = x;
            int wire = y + in;
            for (Part member : members) {
                if (left > x) {
                    across(left - SERIES_GAP, left, wire);
                }
                member.placer().placeAt(left, wire - member.in());
                wire += member.out() - member.in();
                left += member.width() + SERIES_GAP;
            }
        });
    }

    private static int widest(List<Part> parts) {
        return parts.stream().mapToInt(Part::width).max().orElseThrow();
    }

    private static int stackedHeight(List<Part> parts, int gap) {
        return parts.stream().mapToInt(part -> part.height() + gap).sum() - gap;
    }

    private void across(int fromX, int toX, int y) {
        wires.add(new Diagram.Wire(fromX, y, toX, y));
    }

    private void down(int x, int fromY, int toY) {
        wires.add(new Diagram.Wire(x, fromY, x, toY));
    }
}
