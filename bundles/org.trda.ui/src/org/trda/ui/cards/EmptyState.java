package org.trda.ui.cards;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** What a page shows in place of its content: why there is none, and the button that leads on. */
public final class EmptyState {
    private static final int TEXT_WIDTH = 520;

    private final Composite box;
    private final Label title;
    private final Label explanation;
    private final Button button;
    private Runnable action = () -> {};

    public EmptyState(Composite parent) {
        box = Parts.box(parent, 1, 0);
        GridLayoutFactory.fillDefaults().margins(0, 48).spacing(0, Parts.GAP).applyTo(box);
        title = centred(Parts.paragraph(box, "", Tone.TEXT, Fonts.FIGURE));
        explanation = centred(Parts.paragraph(box, "", Tone.MUTED, Fonts.NORMAL));
        button = Parts.button(box, "", () -> action.run());
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(button);
        hide();
    }

    public void show(String heading, String words, String next, Runnable step) {
        Parts.say(title, heading);
        Parts.say(explanation, words);
        button.setText(next);
        action = step;
        Forms.setShown(box, true);
    }

    public void hide() {
        Forms.setShown(box, false);
    }

    private static Label centred(Label label) {
        label.setAlignment(SWT.CENTER);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, false)
                .hint(TEXT_WIDTH, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }
}
