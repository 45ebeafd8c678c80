package org.trda.ui.charts;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** Rings the point under the mouse and writes its figures beside it. A native tooltip would lag behind the mouse. */
final class Tooltip {
    private static final int PADDING = 6;
    private static final int OFFSET = 12;
    private static final int RING = 7;
    private static final int TEXT_FLAGS = SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT;

    private final Plot plot;
    private Optional<Pointer.Hit> hit = Optional.empty();

    Tooltip(Plot plot, Pointer pointer) {
        this.plot = plot;
        plot.area().addListener(SWT.MouseMove, event -> point(pointer.at(event.x, event.y)));
        plot.area().addListener(SWT.MouseExit, event -> hide());
        plot.area().addListener(SWT.Paint, event -> hit.ifPresent(shown -> paint(event.gc, shown)));
    }

    String text() {
        return hit.map(shown -> shown.point().text()).orElse("");
    }

    void hide() {
        point(Optional.empty());
    }

    private void point(Optional<Pointer.Hit> next) {
        if (!next.map(Pointer.Hit::point).equals(hit.map(Pointer.Hit::point))) {
            hit = next;
            plot.area().redraw();
        }
    }

    private void paint(GC gc, Pointer.Hit shown) {
        Point at = plot.pixel(shown.point().x(), shown.point().y());
        gc.setAntialias(SWT.ON);
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(1);
        gc.setForeground(Tone.TEXT.colour());
        gc.drawOval(at.x - RING, at.y - RING, 2 * RING, 2 * RING);
        gc.setFont(Fonts.SMALL.font());
        Point extent = gc.textExtent(text(), TEXT_FLAGS);
        int width = extent.x + 2 * PADDING;
        int height = extent.y + 2 * PADDING;
        Point room = plot.area().getSize();
        int x = beside(at.x, width, room.x);
        int y = beside(at.y, height, room.y);
        gc.setBackground(Tone.TEXT.colour());
        gc.fillRoundRectangle(x, y, width, height, PADDING, PADDING);
        gc.setForeground(Tone.BACKGROUND.colour());
        gc.drawText(text(), x + PADDING, y + PADDING, TEXT_FLAGS);
    }

    /** After the point where there is room, else before it. */
    private static int beside(int point, int length, int room) {
        return point + OFFSET + length <= room ? point + OFFSET : Math.max(0, point - OFFSET - length);
    }
}
