package org.trda.ui.plan;

import java.util.List;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.model.planning.KeyFigures;
import org.trda.ui.cards.Parts;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** One large number, with what it is above and a remark below. */
final class KeyFigure {
    static final int WIDTH = 140;

    private final Composite panel;
    private final Label title;
    private final Label value;
    private final Label remark;

    KeyFigure(Composite parent) {
        panel = Parts.panel(parent, 1, Tone.SURFACE, Tone.SURFACE);
        ((GridLayout) panel.getLayout()).verticalSpacing = 1;
        title = Parts.paragraph(panel, "", Tone.MUTED, Fonts.SMALL);
        value = Parts.paragraph(panel, "", Tone.TEXT, Fonts.FIGURE);
        remark = Parts.paragraph(panel, "", Tone.MUTED, Fonts.SMALL);
    }

    void show(KeyFigures.Tile tile, Tone tone) {
        Parts.say(title, tile.label());
        Parts.say(value, tile.text());
        Parts.tint(value, tile.warning() ? Tone.WARNING : tone);
        Parts.say(remark, tile.remark());
        List.of(panel, title, value, remark).forEach(control -> control.setToolTipText(tile.meaning()));
        panel.setVisible(true);
    }

    void hide() {
        panel.setVisible(false);
    }
}
