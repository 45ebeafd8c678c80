package org.trda.ui.diagram;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** Drawing in the theme's tones. */
record Pen(GC gc) {
    static final int CORNER = 10;

    void fill(Rectangle area, int corner, Tone tone) {
        gc.setBackground(tone.colour());
        gc.fillRoundRectangle(area.x, area.y, area.width, area.height, corner, corner);
    }

    void outline(Rectangle area, Tone tone, int width, int style) {
        gc.setForeground(tone.colour());
        gc.setLineWidth(width);
        gc.setLineStyle(style);
        gc.drawRoundRectangle(area.x, area.y, area.width, area.height, CORNER, CORNER);
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    void disc(int x, int y, int radius, Tone tone) {
        gc.setBackground(tone.colour());
        gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    Point extent(String text, Fonts font) {
        gc.setFont(font.font());
        return gc.stringExtent(text);
    }

    /** Writes one line, cut short if it is wider than the room, and returns its width. */
    int write(String text, Fonts font, Tone tone, int x, int y, int room) {
        String shown = fitted(text, font, room);
        gc.setForeground(tone.colour());
        gc.drawString(shown, x, y, true);
        return gc.stringExtent(shown).x;
    }

    /** Writes a line around a vertical axis, and returns its height. */
    int centre(String text, Fonts font, Tone tone, int x, int y) {
        Point extent = extent(text, font);
        write(text, font, tone, x - extent.x / 2, y, extent.x);
        return extent.y;
    }

    /** Writes on a rounded label that ends at {@code right}, and returns its width. */
    int pill(String text, Tone fill, Tone ink, int right, int y) {
        Point extent = extent(text, Fonts.SMALL);
        int width = extent.x + 12;
        fill(new Rectangle(right - width, y, width, extent.y), extent.y, fill);
        write(text, Fonts.SMALL, ink, right - width + 6, y, extent.x);
        return width;
    }

    private String fitted(String text, Fonts font, int room) {
        int width = extent(text, font).x;
        if (width <= room) {
            return text;
        }
        int[] letters = text.codePoints().toArray();
        int kept = Math.min(letters.length, (int) ((long) letters.length * Math.max(room, 0) / width) + 2);
        String shown;
        do {
            shown = new String(letters, 0, --kept).stripTrailing() + "…";
        } while (kept > 0 && gc.stringExtent(shown).x > room);
        return shown;
    }
}
