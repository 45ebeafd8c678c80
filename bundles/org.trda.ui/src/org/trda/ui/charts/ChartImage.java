package org.trda.ui.charts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.trda.exchange.chart.Axis;
import org.trda.exchange.chart.ChartData;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** A chart as a picture. It is drawn afresh, so it is the same whatever the window's size and the screen's zoom. */
public final class ChartImage {
    private static final int WIDTH = 800;
    private static final int MARGIN = 12;
    private static final int PLOT_HEIGHT = 420;
    private static final int SCALE = 2;

    private ChartImage() {}

    public static ImageData of(ChartData data) {
        Shell hidden = new Shell(Display.getCurrent());
        Plot plot = new Plot(hidden);
        Overlay.addTo(plot);
        plot.chart().setSize(WIDTH - 2 * MARGIN, PLOT_HEIGHT);
        Axis y = data.y();
        Axis untitled = new Axis("", y.lower(), y.upper(), y.step(), y.labels());
        plot.show(new ChartData(data.title(), data.caption(), data.x(), untitled, data.series()));
        Legend legend = new Legend(hidden);
        legend.show(data.legend());
        int head = MARGIN + 6 * Fonts.NORMAL.font().getFontData()[0].getHeight();
        int height = head + PLOT_HEIGHT + legend.computeSize(WIDTH, SWT.DEFAULT, true).y + MARGIN;
        Image image = new Image(hidden.getDisplay(), SCALE * WIDTH, SCALE * height);
        GC gc = new GC(image);
        Transform transform = new Transform(hidden.getDisplay());
        try {
            gc.setBackground(Tone.BACKGROUND.colour());
            gc.fillRectangle(0, 0, SCALE * WIDTH, SCALE * height);
            transform.scale(SCALE, SCALE);
            transform.translate(MARGIN, head);
            gc.setTransform(transform);
            paintHead(gc, data, MARGIN - head);
            legend.arrange(gc, WIDTH, PLOT_HEIGHT, true);
            plot.chart().paint(gc, transform);
            return image.getImageData(100);
        } finally {
            transform.dispose();
            gc.dispose();
            image.dispose();
            hidden.dispose();
        }
    }

    /** The title, the caption, and the vertical axis' title, which stands upright above its axis. */
    private static void paintHead(GC gc, ChartData data, int top) {
        gc.setFont(Fonts.HEADING.font());
        gc.setForeground(Tone.TEXT.colour());
        gc.drawString(data.title(), 0, top, true);
        int below = top + gc.getFontMetrics().getHeight() + 2;
        gc.setFont(Fonts.SMALL.font());
        gc.setForeground(Tone.MUTED.colour());
        gc.drawString(data.caption(), 0, below, true);
        gc.drawString(data.y().title(), 0, -gc.getFontMetrics().getHeight(), true);
    }
}
