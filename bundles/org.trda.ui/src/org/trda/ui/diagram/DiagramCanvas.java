package org.trda.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ScrollBar;
import org.trda.exchange.diagram.Diagram;
import org.trda.exchange.diagram.DiagramLayout;
import org.trda.model.Block;
import org.trda.model.GroupKind;
import org.trda.model.editing.Models;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.structure.BlockNames;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** Shows the structure: lays it out for the room there is, scrolls and zooms. */
public final class DiagramCanvas extends Canvas {
    private static final double[] ZOOMS = {
        0.1, 0.15, 0.2, 0.25, 0.33, 0.4, 0.5, 0.58, 0.67, 0.75, 0.82, 0.9, 1, 1.25, 1.5, 2, 3
    };

    /** Until the user zooms, a diagram shrinks to fit, but no further than stays easy to read. */
    private static final double LEAST_AUTOMATIC_ZOOM = 0.75;

    private static final int SCROLL_STEP = 32;
    private static final int REVEAL_MARGIN = 18;

    private final EditorSession session;
    private final Map<Block, Diagram.Box> boxes = new HashMap<>();
    private final List<Runnable> viewListeners = new ArrayList<>();
    private Optional<BlockFigures> figures = Optional.empty();
    private BlockMetrics metrics;
    private Diagram diagram;
    private double zoom = 1;
    private boolean automaticZoom = true;
    private int scrollX;
    private int scrollY;

    DiagramCanvas(Composite parent, EditorSession session) {
        super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        this.session = session;
        Theme.style(this, Tone.BACKGROUND, Tone.TEXT);
        metrics = BlockMetrics.measure(this, List.of(), Optional.empty());
        diagram = DiagramLayout.of(Models.newGroup(GroupKind.SERIES, ""), metrics.style(0));
        addListener(SWT.Resize, event -> arrange());
        Listener scrolled = event ->
                scrollTo(getHorizontalBar().getSelection(), getVerticalBar().getSelection());
        getHorizontalBar().addListener(SWT.Selection, scrolled);
        getVerticalBar().addListener(SWT.Selection, scrolled);
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = session.selection().isEmpty()
                                ? Messages.canvasName
                                : BlockNames.of(session.selection().getLast())));
    }

    /** Lays out the model as it is now. */
    void refresh() {
        figures = session.plan().map(BlockFigures::new);
        metrics = BlockMetrics.measure(this, Models.modules(session.model()), session.plan());
        arrange();
    }

    Diagram diagram() {
        return diagram;
    }

    BlockMetrics metrics() {
        return metrics;
    }

    public Optional<BlockFigures> figures() {
        return figures;
    }

    boolean isEmpty() {
        return session.model().getStructure().getMembers().isEmpty();
    }

    /** Calls back when blocks have moved on the screen. */
    void onViewChange(Runnable listener) {
        viewListeners.add(listener);
    }

    public double zoom() {
        return zoom;
    }

    /** Goes up (1) or down (-1) one step. */
    void zoomBy(int steps) {
        zoomTo(ZOOMS[Math.clamp(Arrays.binarySearch(ZOOMS, zoom) + steps, 0, ZOOMS.length - 1)]);
    }

    void zoomTo(double wanted) {
        automaticZoom = false;
        double ratio = wanted / zoom;
        zoom = wanted;
        scrollX = (int) (scrollX * ratio);
        scrollY = (int) (scrollY * ratio);
        arrange();
        revealSelection();
    }

    void fit() {
        zoomTo(largestFitting(ZOOMS[0], 1.5));
    }

    private double largestFitting(double least, double most) {
        // Laying out thousands of blocks at zooms where their bare area is too much would slow every edit.
        double area = (double) Models.modules(session.model()).size()
                * metrics.width()
                * metrics.style(0).moduleHeight();
        for (int i = Arrays.binarySearch(ZOOMS, most); ZOOMS[i] > least; i--) {
            if (area * ZOOMS[i] * ZOOMS[i] > (double) room().x * room().y) {
                continue;
            }
            Diagram tried = layOut(ZOOMS[i]);
            if (tried.width() * ZOOMS[i] <= room().x && tried.height() * ZOOMS[i] <= room().y) {
                return ZOOMS[i];
            }
        }
        return least;
    }

    /** Leaves room for the scroll bars whether they show or not, so that their coming changes no layout. */
    private Point room() {
        return new Point(
                getSize().x - getVerticalBar().getSize().x,
                getSize().y - getHorizontalBar().getSize().y);
    }

    private Diagram layOut(double scale) {
        return DiagramLayout.of(session.model().getStructure(), metrics.style((int) (room().x / scale)));
    }

    private void arrange() {
        if (automaticZoom) {
            zoom = largestFitting(LEAST_AUTOMATIC_ZOOM, 1);
        }
        diagram = layOut(zoom);
        boxes.clear();
        diagram.boxes().forEach(box -> boxes.put(box.block(), box));
        scrollTo(scrollX, scrollY);
    }

    void scrollBy(int x, int y) {
        scrollTo(scrollX + x, scrollY + y);
    }

    private void scrollTo(int x, int y) {
        scrollX = scroll(getHorizontalBar(), x, diagram.width(), getClientArea().width);
        scrollY = scroll(getVerticalBar(), y, diagram.height(), getClientArea().height);
        redraw();
        viewListeners.forEach(Runnable::run);
    }

    private int scroll(ScrollBar bar, int wanted, int extent, int visible) {
        int size = (int) (extent * zoom);
        int position = Math.clamp(wanted, 0, Math.max(0, size - visible));
        bar.setValues(
                position, 0, Math.max(size, 1), Math.max(visible, 1), SCROLL_STEP, Math.max(visible - SCROLL_STEP, 1));
        bar.setVisible(size > visible);
        return position;
    }

    void revealSelection() {
        if (!session.selection().isEmpty()) {
            boundsOf(session.selection().getLast())
                    .ifPresent(bounds -> scrollBy(
                            overhang(bounds.x, bounds.width, getClientArea().width),
                            overhang(bounds.y, bounds.height, getClientArea().height)));
        }
        redraw();
    }

    /** How far to scroll to see a stretch, or at least its start. */
    private static int overhang(int start, int length, int visible) {
        return Math.min(start - REVEAL_MARGIN, Math.max(0, start + length + REVEAL_MARGIN - visible));
    }

    /** Where the diagram's origin is on the canvas. A diagram narrower than the canvas is centred. */
    Point origin() {
        return new Point(Math.max(0, (room().x - (int) (diagram.width() * zoom)) / 2) - scrollX, -scrollY);
    }

    Point toDiagram(int x, int y) {
        Point origin = origin();
        return new Point((int) Math.floor((x - origin.x) / zoom), (int) Math.floor((y - origin.y) / zoom));
    }

    Optional<Diagram.Box> boxOf(Block block) {
        Diagram.Box box = boxes.get(block);
        return box == null ? Optional.empty() : Optional.of(box);
    }

    Optional<Diagram.Box> boxAt(int x, int y) {
        Point point = toDiagram(x, y);
        return diagram.boxAt(point.x, point.y);
    }

    /** Where a block is on the canvas. */
    public Optional<Rectangle> boundsOf(Block block) {
        Point origin = origin();
        return boxOf(block)
                .map(box -> new Rectangle(
                        origin.x + (int) (box.x() * zoom),
                        origin.y + (int) (box.y() * zoom),
                        (int) (box.width() * zoom),
                        (int) (box.height() * zoom)));
    }
}
