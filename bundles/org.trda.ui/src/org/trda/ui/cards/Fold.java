package org.trda.ui.cards;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.ToggleHyperlink;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** What is optional, behind a heading that opens it. */
public final class Fold {
    private final ExpandableComposite section;
    private final Composite body;

    public Fold(Composite parent, String title) {
        section = new ExpandableComposite(
                parent,
                SWT.NONE,
                ExpandableComposite.TWISTIE | ExpandableComposite.COMPACT | ExpandableComposite.FOCUS_TITLE);
        section.setFont(Fonts.BOLD.font());
        section.setText(title);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(0, 4)
                .hint(100, SWT.DEFAULT)
                .applyTo(section);
        Theme.style(section, Tone.BACKGROUND, Tone.TEXT);
        Arrays.stream(section.getChildren()).forEach(part -> Theme.style(part, Tone.BACKGROUND, Tone.TEXT));
        body = Parts.box(section, 1, 4);
        section.setClient(body);
        body.setVisible(false);
        // The twistie and the title would each be a stop.
        section.setTabList(Arrays.stream(section.getChildren())
                .filter(part -> !(part instanceof ToggleHyperlink))
                .toArray(Control[]::new));
        section.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> {
            Forms.reflow(section);
            if (event.getState()) {
                Forms.reveal(section);
            }
        }));
    }

    public Composite body() {
        return body;
    }

    public void setShown(boolean shown) {
        Forms.setShown(section, shown);
    }
}
