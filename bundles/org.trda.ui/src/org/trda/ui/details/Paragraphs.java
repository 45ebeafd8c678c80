package org.trda.ui.details;

import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** Words that wrap to the width of the form. A paragraph with none takes no room. */
final class Paragraphs {
    private Paragraphs() {}

    static Composite column(Composite parent) {
        Composite column = Theme.style(new Composite(parent, SWT.NONE), Tone.BACKGROUND, Tone.TEXT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(column);
        return column;
    }

    static Label plain(Composite parent, Tone tone) {
        return wrapping(new Label(parent, SWT.WRAP), tone);
    }

    /** @param follow gets the href of the link that was chosen */
    static Link linked(Composite parent, Consumer<String> follow) {
        Link link = wrapping(new Link(parent, SWT.NONE), Tone.MUTED);
        link.addListener(SWT.Selection, event -> follow.accept(event.text));
        return link;
    }

    static void say(Label label, String words) {
        String escaped = LegacyActionTools.escapeMnemonics(words);
        if (Forms.setShown(label, !words.isEmpty()) | !escaped.equals(label.getText())) {
            label.setText(escaped);
            Forms.reflow(label);
        }
    }

    static void say(Link link, String markup) {
        if (Forms.setShown(link, !markup.isEmpty()) | !markup.equals(link.getText())) {
            link.setText(markup);
            Forms.reflow(link);
        }
    }

    private static <T extends Control> T wrapping(T control, Tone tone) {
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(control);
        return Theme.style(control, Tone.BACKGROUND, tone);
    }
}
