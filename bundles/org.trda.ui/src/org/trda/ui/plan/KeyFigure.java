package org.trda.ui.plan;

import java.util.List;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.ui.cards.Parts;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** One large number, with what it is above and a remark below. */
final class KeyFigure {
    static final int WIDTH = 150;

    private final Composite panel;
    private final Label value;
    private final Label remark;

    KeyFigure(Composite parent, String name, String meaning) {
        panel = Parts.panel(parent, 1, Tone.SURFACE, Tone.SURFACE);
        ((GridLayout) panel.getLayout()).verticalSpacing = 1;
        Label title = Parts.paragraph(panel, name, Tone.MUTED, Fonts.SMALL);
        value = Parts.paragraph(panel, "", Tone.TEXT, Fonts.FIGURE);
        remark = Parts.paragraph(panel, "", Tone.MUTED, Fonts.SMALL);
        List.of(panel, title, value, remark).forEach(control -> control.setToolTipText(meaning));
    }

    void show(String figure, String words, Tone tone) {
        Parts.say(value, figure);
        Parts.tint(value, tone);
        Parts.say(remark, words);
        panel.setVisible(true);
    }

    void hide() {
        panel.setVisible(false);
    }
}
