package org.trda.ui.diagram;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.trda.core.text.Figures;
import org.trda.exchange.chart.Palette;
import org.trda.exchange.diagram.Diagram;
import org.trda.model.Block;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.parameters.Couplings;
import org.trda.model.planning.PlanView;
import org.trda.model.validation.Finding;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.structure.BlockNames;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** Paints a diagram, or the part of it that is in view. */
final class DiagramPainter {
    /** Below this zoom text would be a blur, so modules show only their names, unscaled. */
    private static final double LEAST_TEXT_ZOOM = 0.5;

    /** How far flags and marks stand out from a box. */
    private static final int OVERHANG = 12;

    private final DiagramCanvas canvas;
    private final EditorSession session;
    private final Pen pen;
    private final BlockMetrics metrics;
    private final Set<Block> selected;
    private final Tone figureTone;
    private final double zoom;

    DiagramPainter(DiagramCanvas canvas, EditorSession session, GC gc) {
        this(canvas, session, gc, canvas.zoom(), session.selection());
    }

    private DiagramPainter(DiagramCanvas canvas, EditorSession session, GC gc, double zoom, List<Block> selection) {
        this.zoom = zoom;
        this.canvas = canvas;
        this.session = session;
        pen = new Pen(gc);
        metrics = canvas.metrics();
        selected = new HashSet<>(selection);
        figureTone = session.plan().filter(PlanView::outOfDate).isPresent() ? Tone.MUTED : Tone.TEXT;
    }

    static void paintWhole(DiagramCanvas canvas, EditorSession session, GC gc, double zoom) {
        new DiagramPainter(canvas, session, gc, zoom, List.of())
                .paint(
                        new Rectangle(
                                0, 0, canvas.diagram().width(), canvas.diagram().height()),
                        new Point(0, 0));
    }

    void paint(Rectangle area) {
        Point from = canvas.toDiagram(area.x, area.y);
        Point to = canvas.toDiagram(area.x + area.width, area.y + area.height);
        Rectangle view = new Rectangle(
                from.x - OVERHANG, from.y - OVERHANG, to.x - from.x + 2 * OVERHANG, to.y - from.y + 2 * OVERHANG);
        paint(view, canvas.origin());
    }

    private void paint(Rectangle view, Point origin) {
        GC gc = pen.gc();
        List<Diagram.Box> visible = canvas.diagram().boxes().stream()
                .filter(box -> view.intersects(box.x(), box.y(), box.width(), box.height()))
                .toList();
        Transform transform = new Transform(gc.getDevice());
        try {
            transform.translate(origin.x, origin.y);
            transform.scale((float) zoom, (float) zoom);
            gc.setTransform(transform);
            visible.stream().filter(box -> box.block() instanceof Group).forEach(this::frame);
            wires(view);
            visible.stream()
                    .filter(box -> box.block() instanceof SoftwareModule)
                    .forEach(this::card);
            if (zoom >= LEAST_TEXT_ZOOM) {
                visible.forEach(this::words);
            }
            visible.forEach(this::marks);
        } finally {
            gc.setTransform(null);
            transform.dispose();
        }
        if (zoom < LEAST_TEXT_ZOOM) {
            visible.stream()
                    .filter(box -> box.block() instanceof SoftwareModule)
                    .forEach(box -> nameOnly(box, origin));
        }
    }

    private void nameOnly(Diagram.Box box, Point origin) {
        int spare = (int) (box.height() * zoom) - metrics.smallLine();
        if (spare >= -2) {
            pen.write(
                    BlockNames.of(box.block()),
                    Fonts.SMALL,
                    Tone.TEXT,
                    origin.x + (int) (box.x() * zoom) + 2,
                    origin.y + (int) (box.y() * zoom) + spare / 2,
                    (int) (box.width() * zoom) - 4);
        }
    }

    /** A line width that does not fade away as the diagram shrinks. */
    private int stroke(int width) {
        return Math.max(width, (int) Math.round(width * LEAST_TEXT_ZOOM / zoom));
    }

    private void wires(Rectangle view) {
        Diagram diagram = canvas.diagram();
        pen.gc().setForeground(Theme.colour(Palette.GREY));
        pen.gc().setLineWidth(stroke(2));
        pen.gc().setLineCap(SWT.CAP_ROUND);
        for (Diagram.Wire wire : diagram.wires()) {
            if (view.intersects(wire.x1(), wire.y1(), wire.x2() - wire.x1() + 1, wire.y2() - wire.y1() + 1)) {
                pen.gc().drawLine(wire.x1(), wire.y1(), wire.x2(), wire.y2());
            }
        }
        pen.gc().setLineCap(SWT.CAP_FLAT);
        pen.disc(diagram.start().x(), diagram.start().y(), 5, Tone.MUTED);
        pen.disc(diagram.end().x(), diagram.end().y(), 5, Tone.MUTED);
    }

    private void frame(Diagram.Box box) {
        boolean chosen = selected.contains(box.block());
        pen.fill(bounds(box), Pen.CORNER, chosen ? Tone.ACCENT_FILL : Tone.SURFACE);
        pen.outline(bounds(box), chosen ? Tone.ACCENT : Tone.BORDER, stroke(chosen ? 2 : 1), SWT.LINE_SOLID);
    }

    private void card(Diagram.Box box) {
        boolean chosen = selected.contains(box.block());
        boolean weakest = isWeakest(box);
        pen.fill(bounds(box), Pen.CORNER, chosen ? Tone.ACCENT_FILL : weakest ? Tone.WARNING_FILL : Tone.BACKGROUND);
        pen.outline(
                bounds(box),
                chosen ? Tone.ACCENT : weakest ? Tone.WARNING : Tone.MUTED,
                stroke(weakest ? 3 : chosen ? 2 : 1),
                SWT.LINE_SOLID);
    }

    private void words(Diagram.Box box) {
        int left = box.x() + BlockMetrics.INSET;
        int room = box.width() - 2 * BlockMetrics.INSET;
        int top = box.y() + 5;
        if (box.block() instanceof Group group) {
            groupName(group, box, top);
        } else {
            pen.write(BlockNames.of(box.block()), Fonts.BOLD, Tone.TEXT, left, top, room);
        }
        int second = top + metrics.line();
        Optional<BlockFigures.Entry> entry = entry(box);
        if (entry.isPresent()) {
            figures(entry.get(), left, second, metrics.width() - 2 * BlockMetrics.INSET, box.block() instanceof Group);
        } else if (box.block() instanceof SoftwareModule module) {
            String half = Couplings.halfHours(module).stream()
                    .mapToObj(DiagramPainter::rough)
                    .findFirst()
                    .orElse("?");
            pen.write(
                    NLS.bind(Messages.faults, rough(module.getA()), half), Fonts.SMALL, Tone.MUTED, left, second, room);
        }
    }

    private static String rough(double value) {
        return value >= 100 && value < 1e9 ? Figures.hours(Math.rint(value)) : Figures.significant(value, 3);
    }

    private void groupName(Group group, Diagram.Box box, int top) {
        int room = box.width() - 2 * BlockMetrics.INSET;
        if (group.getKind() == GroupKind.PARALLEL) {
            String needed = NLS.bind(
                    Messages.needed, group.getNeeded(), group.getMembers().size());
            room -= pen.pill(needed, Tone.GRID, Tone.TEXT, box.right() - BlockMetrics.INSET, top) + 4;
        }
        pen.write(BlockNames.of(group), Fonts.BOLD, Tone.MUTED, box.x() + BlockMetrics.INSET, top, room);
        if (group.getMembers().isEmpty()) {
            pen.centre(
                    Messages.emptyGroup,
                    Fonts.SMALL,
                    Tone.MUTED,
                    box.x() + box.width() / 2,
                    box.y() + metrics.header() + metrics.line() / 2);
        }
    }

    /** Reliability and total hours, and under them each phase's hours on a bar of the phase's colour. */
    private void figures(BlockFigures.Entry entry, int left, int top, int width, boolean ofGroup) {
        Tone tone = ofGroup ? Tone.MUTED : figureTone;
        int used = pen.write(canvas.figures().orElseThrow().result(entry), Fonts.SMALL, tone, left, top, width);
        String total = NLS.bind(Messages.totalHours, Figures.hours(Math.rint(entry.totalHours())));
        int totalWidth = pen.extent(total, Fonts.SMALL).x;
        if (used + totalWidth + 4 <= width) {
            pen.write(total, Fonts.SMALL, tone, left + width - totalWidth, top, totalWidth);
        }
        int phases = entry.hours().size();
        int shown = Math.min(phases, metrics.rows() * metrics.columns());
        for (int phase = 0; phase < shown; phase++) {
            int cell = width / metrics.columns();
            int x = left + phase % metrics.columns() * cell;
            int y = top + metrics.smallLine() + phase / metrics.columns() * metrics.phaseRow();
            double hours = entry.hours().get(phase);
            boolean more = phase == shown - 1 && shown < phases;
            pen.centre(
                    more ? "…" : Figures.hours(Math.rint(hours)),
                    Fonts.SMALL,
                    hours > 0 ? tone : Tone.MUTED,
                    x + cell / 2,
                    y);
            pen.gc()
                    .setBackground(
                            hours > 0 && figureTone == Tone.TEXT && !more
                                    ? Theme.colour(Palette.phase(phase, phases))
                                    : Tone.BORDER.colour());
            pen.gc().fillRectangle(x + 1, y + metrics.smallLine(), cell - 2, ofGroup ? 1 : BlockMetrics.BAR);
        }
    }

    private void marks(Diagram.Box box) {
        if (isWeakest(box) && zoom >= LEAST_TEXT_ZOOM) {
            pen.pill(
                    "▼ " + Messages.weakest,
                    Tone.WARNING,
                    Tone.BACKGROUND,
                    box.right() - 12,
                    box.y() - metrics.smallLine() + 4);
        }
        List<Finding> findings = session.findings(box.block());
        if (!findings.isEmpty()) {
            pen.disc(box.right() - 2, box.y() + 2, 8, findings.getFirst().isError() ? Tone.ERROR : Tone.WARNING);
            pen.centre("!", Fonts.BOLD, Tone.BACKGROUND, box.right() - 2, box.y() + 2 - metrics.line() / 2);
        }
    }

    private Optional<BlockFigures.Entry> entry(Diagram.Box box) {
        return canvas.figures().flatMap(figures -> figures.of(box.block()));
    }

    private boolean isWeakest(Diagram.Box box) {
        return box.block() instanceof SoftwareModule
                && entry(box).filter(BlockFigures.Entry::weakest).isPresent();
    }

    private static Rectangle bounds(Diagram.Box box) {
        return new Rectangle(box.x(), box.y(), box.width(), box.height());
    }
}
