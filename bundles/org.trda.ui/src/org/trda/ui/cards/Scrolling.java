package org.trda.ui.cards;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trda.ui.fields.Forms;

/** Scrolls a page so that a control is, or stays, where the user looks. */
public final class Scrolling {
    private Scrolling() {}

    /** Scrolls a control to the top of its page, once that is laid out. */
    public static void toTop(Control control) {
        Forms.reveal(control);
        pageOf(control)
                .ifPresent(page ->
                        page.setOrigin(0, page.getContent().toControl(control.toDisplay(0, 0)).y - Parts.GAP));
    }

    /** Makes the mouse wheel scroll the page around a choice, and leave the choice as it is. */
    public static void passWheel(Combo choice) {
        choice.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            pageOf(choice)
                    .ifPresent(page -> page.setOrigin(
                            0,
                            page.getOrigin().y
                                    - event.count * page.getVerticalBar().getIncrement()));
        });
    }

    private static Optional<ScrolledComposite> pageOf(Control control) {
        Composite parent = control.getParent();
        if (parent instanceof ScrolledComposite page) {
            return Optional.of(page);
        }
        return parent == null ? Optional.empty() : pageOf(parent);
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

    /** Scrolls the page around a control no further than it takes to show this part of it. */
    public static void show(Control control, Rectangle part) {
        pageOf(control).ifPresent(page -> {
            int top = page.getContent().toControl(control.toDisplay(0, part.y)).y;
            int lowest = top + part.height + Parts.GAP - page.getClientArea().height;
            page.setOrigin(0, Math.min(Math.max(page.getOrigin().y, lowest), top - Parts.GAP));
        });
    }

    /** Gives a control the focus, and leaves its page scrolled as it is. Returns false if it cannot have the focus. */
    public static boolean focusInPlace(Control control) {
        Optional<Point> origin = pageOf(control).map(ScrolledComposite::getOrigin);
        boolean focused = control.isVisible() && control.setFocus();
        origin.ifPresent(before -> pageOf(control).orElseThrow().setOrigin(before));
        return focused;
    }
}
