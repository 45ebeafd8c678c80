package org.trda.ui.cards;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** A framed part of a page: a heading, a line that explains it, and a single column for its content. */
public final class Card {
    private final Composite body;
    private final Composite head;
    private final Label title;
    private final Label caption;

    public Card(Composite parent, String heading, String explanation) {
        body = Parts.panel(parent, 1, Tone.BACKGROUND, Tone.BORDER);
        head = Parts.box(body, 2, 6);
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

    /** Puts the card's one link at the right of its heading. */
    public Link addLink(String text, Runnable action) {
        Link link = Theme.style(new Link(head, SWT.NONE), Tone.BACKGROUND, Tone.TEXT);
        link.setText("<a>" + text + "</a>");
        link.setFont(Fonts.SMALL.font());
        link.setLinkForeground(Tone.ACCENT.colour());
        Theme.onChange(link, () -> link.setLinkForeground(Tone.ACCENT.colour()));
        link.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults().applyTo(link);
        return link;
    }
}
