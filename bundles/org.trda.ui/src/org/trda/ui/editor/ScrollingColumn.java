package org.trda.ui.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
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
        setContent(body);
        setExpandVertical(true);
        setShowFocusedControl(true);
        setLayoutData(GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).create());
        addListener(SWT.Resize, event -> reflow(false));
    }

    Composite body() {
        return body;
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
