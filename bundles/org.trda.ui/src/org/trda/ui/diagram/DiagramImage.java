package org.trda.ui.diagram;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.trda.exchange.diagram.Diagram;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.theme.Tone;

/** The whole diagram as a picture, without the selection, whatever part of it is in view. */
public final class DiagramImage {
    /** Sharp in print and on dense screens. */
    private static final double SCALE = 2;

    /** Larger diagrams shrink, since platforms refuse longer sides and the pixels must fit in memory. */
    private static final int LONGEST_SIDE = 30_000;

    private static final double MOST_PIXELS = 24e6;

    private DiagramImage() {}

    public static ImageData of(DiagramCanvas canvas, EditorSession session) {
        Diagram diagram = canvas.diagram();
        double fitting = Math.min(
                Math.sqrt(MOST_PIXELS / diagram.width() / diagram.height()),
                (double) LONGEST_SIDE / Math.max(diagram.width(), diagram.height()));
        double scale = Math.min(SCALE, fitting);
        int width = (int) Math.ceil(scale * diagram.width());
        int height = (int) Math.ceil(scale * diagram.height());
        Image image = new Image(canvas.getDisplay(), width, height);
        GC gc = new GC(image);
        try {
            gc.setBackground(Tone.BACKGROUND.colour());
            gc.fillRectangle(0, 0, width, height);
            gc.setAntialias(SWT.ON);
            DiagramPainter.paintWhole(canvas, session, gc, scale);
            return image.getImageData(100);
        } finally {
            gc.dispose();
            image.dispose();
        }
    }
}
