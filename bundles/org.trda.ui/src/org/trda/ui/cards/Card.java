package org.trda.ui.cards;

import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** A framed part of a page: a heading, a line that explains it, and a single column for its content. */
public final class Card {
    private final Composite body;
    private final Composite head;
    private final Label title;
    private final Label caption;

    public Card(Composite parent, String heading, String explanation) {
        body = Parts.panel(parent, 1, Tone.BACKGROUND, Tone.BORDER);
        head = Parts.box(body, 1, 14);
        title = Parts.paragraph(head, heading, Tone.TEXT, Fonts.HEADING);
        caption = Parts.paragraph(body, explanation, Tone.MUTED, Fonts.SMALL);
    }

    public Composite body() {
        return body;
    }

    public void setTitle(String heading) {
        Parts.say(title, heading);
    }

    public void setCaption(String explanation) {
        setCaption(explanation, Tone.MUTED);
    }

    public void setCaption(String words, Tone tone) {
        Parts.say(caption, words);
        Parts.tint(caption, tone);
    }

    public void setShown(boolean shown) {
        Forms.setShown(body, shown);
    }

    /** Puts a link at the right of the heading. */
    public Link addLink(String text, Runnable action) {
        ((GridLayout) head.getLayout()).numColumns++;
        return Parts.link(head, text, action);
    }
}
