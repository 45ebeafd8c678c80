package org.trda.ui.cards;

import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Control;

/** Keeps what the user is pointing at in place while things above it change height. */
public final class ScrollAnchor {
    private ScrollAnchor() {}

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
