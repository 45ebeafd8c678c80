package org.trda.ui.editor;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.SharedScrolledComposite;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** A column of controls that wraps to the width that it has, and scrolls vertically. */
final class ScrollingColumn extends SharedScrolledComposite {
    private final Composite body;

    ScrollingColumn(Composite parent) {
        super(parent, SWT.V_SCROLL);
        Theme.style(this, Tone.BACKGROUND, Tone.TEXT);
        body = Theme.style(new Composite(this, SWT.NONE), Tone.BACKGROUND, Tone.TEXT);
        // GTK hides a control of no size, and if that has the focus no key reaches the window any more.
        body.setSize(1, 1);
        setContent(body);
        setMinHeight(1);
        // Without a bar that is always there, a form that goes on below looks cut off.
        setScrollbarsMode(SWT.NONE);
        setExpandVertical(true);
        setShowFocusedControl(true);
        setLayoutData(GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).create());
        addListener(SWT.Resize, event -> reflow(false));
        body.addListener(SWT.KeyDown, event -> scrollBy(event.keyCode));
        body.addListener(SWT.Traverse, this::tab);
    }

    /** A composite that listens to keys would keep Tab too, or else pass over the controls in it. */
    private void tab(Event key) {
        if (key.detail == SWT.TRAVERSE_TAB_NEXT && body.isFocusControl() && enter(body)) {
            key.detail = SWT.TRAVERSE_NONE;
            key.doit = true;
        }
        key.doit |= key.detail == SWT.TRAVERSE_TAB_NEXT || key.detail == SWT.TRAVERSE_TAB_PREVIOUS;
    }

    /** An empty box would take the focus too, where nobody sees it. */
    private static boolean enter(Control control) {
        if (!control.isVisible() || control instanceof Label) {
            return false;
        }
        return control instanceof Composite box && box.getLayout() != null
                ? Arrays.stream(box.getChildren()).anyMatch(ScrollingColumn::enter)
                : control.setFocus();
    }

    private void scrollBy(int key) {
        int distance = switch (key) {
            case SWT.ARROW_UP, SWT.ARROW_DOWN -> getVerticalBar().getIncrement();
            case SWT.PAGE_UP, SWT.PAGE_DOWN -> getVerticalBar().getPageIncrement();
            case SWT.HOME, SWT.END -> body.getSize().y;
            default -> 0;
        };
        boolean up = key == SWT.ARROW_UP || key == SWT.PAGE_UP || key == SWT.HOME;
        setOrigin(0, getOrigin().y + (up ? -distance : distance));
    }

    /** The column takes the focus as a whole, so that it stays where it was scrolled to, and the keys scroll it. */
    @Override
    public boolean setFocus() {
        return body.forceFocus();
    }

    /** Before its first layout every control is out of view, and showing one would scroll the page's top away. */
    @Override
    public void setOrigin(int x, int y) {
        if (getClientArea().height > 1) {
            super.setOrigin(x, y);
        }
    }

    Composite body() {
        return body;
    }

    /** A tall control that is partly in view stays where it is, or the page would jump as it takes the focus. */
    @Override
    public void showControl(@Nullable Control control) {
        if (control == null || !isTallAndInView(control)) {
            super.showControl(control);
        }
    }

    private boolean isTallAndInView(Control control) {
        Rectangle bounds = getDisplay().map(control.getParent(), this, control.getBounds());
        return 2 * bounds.height > getClientArea().height && bounds.intersects(getClientArea());
    }

    @Override
    public void reflow(boolean flush) {
        Rectangle area = getClientArea();
        if (area.width <= 0) {
            return;
        }
        int height = body.computeSize(area.width, SWT.DEFAULT, flush).y;
        setMinHeight(height);
        // The only kind of layout call that the superclass passes on, and so the one that updates the scroll bar.
        layout(new Control[] {body});
        body.setSize(getClientArea().width, Math.max(height, area.height));
        // Measuring has just refreshed the sizes that the layouts keep.
        body.layout(false, flush);
        getVerticalBar().setIncrement(24);
        getVerticalBar().setPageIncrement(area.height);
    }
}
