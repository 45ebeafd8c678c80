package org.trda.ui.charts;

import java.io.ByteArrayOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.trda.exchange.chart.ChartData;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** A chart as a picture. It is drawn afresh, so it is the same whatever the window's size and the screen's zoom. */
public final class ChartImage {
    private static final int WIDTH = 800;
    private static final int PLOT_HEIGHT = 450;
    private static final int ZOOM = 200;

    private ChartImage() {}

    public static byte[] png(ChartData data) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {of(data)};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    static ImageData of(ChartData data) {
        Shell hidden = new Shell(Display.getCurrent());
        try {
            Plot plot = new Plot(hidden);
            Overlay.addTo(plot);
            plot.chart().getTitle().setText(data.title());
            plot.chart().getTitle().setFont(Fonts.HEADING.font());
            plot.chart().getTitle().setForeground(Tone.TEXT.colour());
            plot.chart().getTitle().setVisible(true);
            plot.chart().setSize(WIDTH, PLOT_HEIGHT);
            plot.show(data);
            Legend legend = new Legend(hidden);
            legend.show(data.legend());
            ImageGcDrawer drawer = (gc, width, height) -> {
                gc.setBackground(Tone.BACKGROUND.colour());
                gc.fillRectangle(0, 0, width, height);
                legend.arrange(gc, WIDTH, PLOT_HEIGHT, true);
                plot.chart().printChart(gc, new Rectangle(0, 0, WIDTH, PLOT_HEIGHT));
            };
            int height = PLOT_HEIGHT + legend.computeSize(WIDTH, SWT.DEFAULT, true).y + 6;
            Image image = new Image(hidden.getDisplay(), drawer, WIDTH, height);
            try {
                return image.getImageData(ZOOM);
            } finally {
                image.dispose();
            }
        } finally {
            hidden.dispose();
        }
    }
}
