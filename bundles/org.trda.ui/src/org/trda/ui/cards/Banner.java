package org.trda.ui.cards;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** A coloured strip with a message and the buttons that answer it. It takes no room while it has nothing to say. */
public final class Banner {
    private final Composite panel;
    private final Label message;

    public Banner(Composite parent, Tone fill) {
        panel = Parts.panel(parent, 3, fill, fill);
        message = Parts.paragraph(panel, "", Tone.TEXT, Fonts.NORMAL);
        say("");
    }

    /** Where up to two buttons go. */
    public Composite body() {
        return panel;
    }

    public boolean isShown() {
        return panel.getVisible();
    }

    public void say(String words) {
        Parts.say(message, words);
        Forms.setShown(panel, !words.isEmpty());
    }
}
