package org.trda.ui.charts;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.trda.exchange.chart.Series;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** Names the series in rows that wrap. SWTChart's own legend knows neither bands nor wrapping. */
final class Legend extends Canvas {
    private static final int SYMBOL = 18;
    private static final int GAP = 14;

    private List<Series> entries = List.of();

    Legend(Composite parent) {
        super(parent, SWT.NO_FOCUS);
        Theme.style(this, Tone.BACKGROUND, Tone.MUTED);
        addListener(SWT.Paint, event -> arrange(event.gc, getSize().x, 0, true));
    }

    void show(List<Series> series) {
        entries = series;
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        GC gc = new GC(this);
        int height = arrange(gc, widthHint > 0 ? widthHint : Integer.MAX_VALUE, 0, false);
        gc.dispose();
        return new Point(Math.max(widthHint, 0), height);
    }

    /** Lays out the entries from {@code top} down, and returns their height. */
    int arrange(GC gc, int width, int top, boolean paint) {
        gc.setFont(Fonts.SMALL.font());
        int rowHeight = gc.getFontMetrics().getHeight() + 3;
        int x = GAP / 2;
        int y = 0;
        for (Series series : entries) {
            int length = SYMBOL + gc.stringExtent(series.name()).x;
            if (x > GAP && x + length > width) {
                x = GAP / 2;
                y += rowHeight;
            }
            if (paint) {
                paintSymbol(gc, series, x, top + y + rowHeight / 2 - 1);
                gc.setForeground(Tone.MUTED.colour());
                gc.drawString(series.name(), x + SYMBOL, top + y, true);
            }
            x += length + GAP;
        }
        return y + rowHeight;
    }

    private static void paintSymbol(GC gc, Series series, int x, int y) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(Theme.colour(series.colour()));
        switch (series.style()) {
            case LINE -> gc.fillRectangle(x, y - 1, 14, 2);
            case DASHED_LINE -> {
                gc.fillRectangle(x, y - 1, 6, 2);
                gc.fillRectangle(x + 9, y - 1, 5, 2);
            }
            case LINE_WITH_DOTS -> {
                gc.fillRectangle(x, y - 1, 14, 2);
                gc.fillOval(x + 4, y - 3, 6, 6);
            }
            case DOTS -> gc.fillOval(x + 4, y - 3, 6, 6);
            case MARKER -> gc.fillPolygon(new int[] {x + 1, y, x + 7, y - 6, x + 13, y, x + 7, y + 6});
            case BAND -> {
                gc.setAlpha(Overlay.BAND_ALPHA);
                gc.fillRectangle(x, y - 5, 14, 10);
                gc.setAlpha(255);
            }
            default -> gc.fillRoundRectangle(x + 3, y - 5, 10, 10, 3, 3);
        }
    }
}
