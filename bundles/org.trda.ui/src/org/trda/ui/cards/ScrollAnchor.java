package org.trda.ui.cards;

import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trda.ui.fields.Forms;

/** Scrolls a page so that a control is, or stays, where the user looks. */
public final class ScrollAnchor {
    private ScrollAnchor() {}

    /** Scrolls a control to the top of its page, once that is laid out. */
    public static void toTop(Control control) {
        Forms.reveal(control);
        Composite parent = control.getParent();
        while (!(parent instanceof ScrolledComposite)) {
            parent = parent.getParent();
        }
        ScrolledComposite page = (ScrolledComposite) parent;
        page.setOrigin(0, page.getContent().toControl(control.toDisplay(0, 0)).y - Parts.GAP);
    }

    /** Runs a change of layout. If the anchor shows on the scrolled page, it ends up where it was. */
    public static void keep(ScrolledComposite page, Control anchor, Runnable change) {
        int before = anchor.toDisplay(0, 0).y - page.toDisplay(0, 0).y;
        boolean inView = anchor.isVisible() && page.getOrigin().y > 0 && before < page.getSize().y;
        change.run();
        int shift = anchor.toDisplay(0, 0).y - page.toDisplay(0, 0).y - before;
        if (inView && shift != 0) {
            page.setOrigin(0, page.getOrigin().y + shift);
        }
    }
}
