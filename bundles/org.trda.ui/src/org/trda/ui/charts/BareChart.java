package org.trda.ui.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.widgets.Composite;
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
}
