package org.trda.ui.charts;

import java.util.List;
import java.util.stream.IntStream;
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

/** Draws the kinds of series that SWTChart lacks: bands, spans, lines across bars, and free labels. */
final class Overlay implements ICustomPaintListener {
    static final int BAND_ALPHA = 48;

    /** The share of its row that a span fills. */
    private static final double SPAN_HEIGHT = 0.8;

    private final Plot plot;
    private final boolean behind;

    private Overlay(Plot plot, boolean behind) {
        this.plot = plot;
        this.behind = behind;
    }

    static void addTo(Plot plot) {
        plot.chart().getPlotArea().addCustomPaintListener(new Overlay(plot, true));
        plot.chart().getPlotArea().addCustomPaintListener(new Overlay(plot, false));
    }

    @Override
    public boolean drawBehindSeries() {
        return behind;
    }

    @Override
    @NonNullByDefault({})
    public void paintControl(PaintEvent event) {
        plot.data()
                .ifPresent(data -> data.series().stream()
                        .filter(series -> !Plot.draws(data, series) && behind == (series.style() == Style.BAND))
                        .forEach(series -> paint(event.gc, series)));
    }

    private void paint(GC gc, Series series) {
        switch (series.style()) {
            case BAND -> paintBand(gc, series);
            case SPANS -> paintSpans(gc, series);
            case LABELS -> paintLabels(gc, series);
            default -> paintLine(gc, series);
        }
    }

    private void paintSpans(GC gc, Series spans) {
        gc.setBackground(Theme.colour(spans.colour()));
        for (Series.Point span : spans.points()) {
            Point from = plot.pixel(span.base(), span.y() + SPAN_HEIGHT / 2);
            Point to = plot.pixel(span.x(), span.y() - SPAN_HEIGHT / 2);
            gc.fillRectangle(from.x, from.y, Math.max(1, to.x - from.x - 1), to.y - from.y);
        }
    }

    private void paintLine(GC gc, Series line) {
        gc.setForeground(Theme.colour(line.colour()));
        gc.setLineWidth(2);
        gc.setLineStyle(line.style() == Style.DASHED_LINE ? SWT.LINE_DASH : SWT.LINE_SOLID);
        gc.drawPolyline(line.points().stream()
                .map(point -> plot.pixel(point.x(), point.y()))
                .flatMapToInt(pixel -> IntStream.of(pixel.x, pixel.y))
                .toArray());
        gc.setLineStyle(SWT.LINE_SOLID);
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
