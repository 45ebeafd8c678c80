package org.trda.ui.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;

/**
 * A chart without axis lines and tick marks, for which its grid stands in. Their painter replaces the clipping, so on
 * GTK it draws over neighbouring controls once the chart is partly scrolled away. No setting turns it off alone.
 */
final class BareChart extends Chart {
    BareChart(Composite parent) {
        super(parent, NO_AXIS_POSITION_UPDATE);
    }

    @Override
    @NonNullByDefault({})
    public void addPaintListener(PaintListener painter) {
        if (!painter.getClass().getSimpleName().equals("AxisTickMarks")) {
            super.addPaintListener(painter);
        }
    }

    /** Paints under a transform, which {@link #printChart} would replace. So would a vertical title: hide it first. */
    void paint(GC gc, Transform transform) {
        Event event = new Event();
        event.gc = gc;
        event.widget = this;
        gc.setTransform(transform);
        getTypedListeners(SWT.Paint, PaintListener.class)
                .forEach(painter -> painter.paintControl(new PaintEvent(event)));
        Rectangle area = getPlotArea().getBounds();
        transform.translate(area.x, area.y);
        gc.setTransform(transform);
        ((PaintListener) getPlotArea()).paintControl(new PaintEvent(event));
    }
}
