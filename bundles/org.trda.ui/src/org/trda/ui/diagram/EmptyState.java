package org.trda.ui.diagram;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** What the canvas shows before the first module. */
final class EmptyState {
    private static final int BUTTON_WIDTH = 220;
    private static final int BUTTON_HEIGHT = 48;

    private EmptyState() {}

    static Rectangle button(Control canvas) {
        Point size = canvas.getSize();
        return new Rectangle((size.x - BUTTON_WIDTH) / 2, Math.max(60, size.y / 2 - 80), BUTTON_WIDTH, BUTTON_HEIGHT);
    }

    static void paint(Control canvas, Pen pen) {
        Rectangle button = button(canvas);
        int middle = button.x + button.width / 2;
        pen.centre(Messages.emptyTitle, Fonts.FIGURE, Tone.TEXT, middle, button.y - 56);
        pen.fill(button, Pen.CORNER, Tone.ACCENT_FILL);
        pen.outline(button, Tone.ACCENT, 2, SWT.LINE_SOLID);
        int line = pen.extent(Messages.emptyButton, Fonts.BOLD).y;
        pen.centre(Messages.emptyButton, Fonts.BOLD, Tone.ACCENT, middle, button.y + (button.height - line) / 2);
        int y = button.y + button.height + 24;
        for (String hint : Messages.emptyHint.split("\n")) {
            pen.centre(hint, Fonts.NORMAL, Tone.MUTED, middle, y);
            y += line + 2;
        }
    }
}
