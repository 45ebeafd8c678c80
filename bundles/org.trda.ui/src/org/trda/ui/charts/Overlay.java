package org.trda.ui.charts;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtchart.ICustomPaintListener;
import org.trda.exchange.chart.Series;
import org.trda.exchange.chart.Series.Style;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;

/** Draws the kinds of series that SWTChart lacks: bands and free labels. */
final class Overlay implements ICustomPaintListener {
    static final int BAND_ALPHA = 48;

    private final Plot plot;
    private final Style style;
    private final BiConsumer<GC, Series> painter;

    private Overlay(Plot plot, Style style) {
        this.plot = plot;
        this.style = style;
        painter = style == Style.BAND ? this::paintBand : this::paintLabels;
    }

    static void addTo(Plot plot) {
        plot.chart().getPlotArea().addCustomPaintListener(new Overlay(plot, Style.BAND));
        plot.chart().getPlotArea().addCustomPaintListener(new Overlay(plot, Style.LABELS));
    }

    @Override
    public boolean drawBehindSeries() {
        return style == Style.BAND;
    }

    @Override
    @NonNullByDefault({})
    public void paintControl(PaintEvent event) {
        plot.data()
                .ifPresent(data -> data.series().stream()
                        .filter(series -> series.style() == style)
                        .forEach(series -> painter.accept(event.gc, series)));
    }

    private void paintBand(GC gc, Series band) {
        List<Series.Point> points = band.points();
        int[] outline = new int[4 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            Point top = plot.pixel(points.get(i).x(), points.get(i).y());
            outline[2 * i] = top.x;
            outline[2 * i + 1] = top.y;
            outline[outline.length - 2 * i - 2] = top.x;
            outline[outline.length - 2 * i - 1] = plot.pixel(0, points.get(i).base()).y;
        }
        gc.setAntialias(SWT.ON);
        gc.setAlpha(BAND_ALPHA);
        gc.setBackground(Theme.colour(band.colour()));
        gc.fillPolygon(outline);
        gc.setAlpha(255);
    }

    private void paintLabels(GC gc, Series labels) {
        gc.setFont(Fonts.SMALL.font());
        gc.setForeground(Theme.colour(labels.colour()));
        for (Series.Point point : labels.points()) {
            Point at = plot.pixel(point.x(), point.y());
            Point size = gc.stringExtent(point.text());
            int x = Math.min(at.x + 5, plot.area().getSize().x - size.x);
            gc.drawString(point.text(), x, at.y - size.y / 2, true);
        }
    }
}
