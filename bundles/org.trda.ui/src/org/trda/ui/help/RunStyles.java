package org.trda.ui.help;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.trda.ui.help.Paragraph.Look;
import org.trda.ui.help.Paragraph.Run;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** How runs look in a text widget. A link's style carries its target, and a picture's style the image. */
final class RunStyles {
    private final ResourceManager images;

    RunStyles(StyledText text) {
        images = new LocalResourceManager(JFaceResources.getResources(), text);
        text.addPaintObjectListener(RunStyles::paintPicture);
    }

    static Font font(Look look) {
        return switch (look) {
            case TITLE -> Fonts.FIGURE.font();
            case HEADING -> Fonts.HEADING.font();
            case BOLD -> Fonts.BOLD.font();
            case ITALIC -> JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT);
            case CODE -> JFaceResources.getTextFont();
            case PLAIN, MUTED, PICTURE -> Fonts.NORMAL.font();
        };
    }

    /** @param width the most that a picture may take */
    StyleRange of(Run run, int start, int width) {
        StyleRange style =
                new StyleRange(start, run.text().length(), run.look() == Look.MUTED ? Tone.MUTED.colour() : null, null);
        style.font = font(run.look());
        if (run.look() == Look.PICTURE) {
            Optional<Image> picture = Manual.image(run.target()).map(images::create);
            picture.ifPresent(image -> {
                Rectangle size = image.getBounds();
                int shown = Math.min(width, size.width);
                style.metrics = new GlyphMetrics(size.height * shown / size.width, 0, shown);
                style.data = image;
            });
        } else if (!run.target().isEmpty()) {
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_LINK;
            style.foreground = Tone.ACCENT.colour();
            style.data = run.target();
        }
        return style;
    }

    private static void paintPicture(PaintObjectEvent event) {
        if (event.style.data instanceof Image image) {
            GlyphMetrics room = event.style.metrics;
            Rectangle size = image.getBounds();
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(
                    image,
                    0,
                    0,
                    size.width,
                    size.height,
                    event.x,
                    event.y + event.ascent - room.ascent,
                    room.width,
                    room.ascent);
        }
    }
}
