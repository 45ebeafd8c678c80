package org.trda.ui.fields;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.SharedScrolledComposite;

/** Showing, hiding and finding controls in a scrolling form. */
public final class Forms {
    private static final String REFLOW_DUE = Forms.class.getName();

    private Forms() {}

    /** Shows a control of a grid, or hides it and frees its room. Returns whether that changed anything. */
    public static boolean setShown(Control control, boolean shown) {
        boolean changed = control.getVisible() != shown;
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
        return changed;
    }

    /** Lays out the form around a control that changed size: once, however many others change with it. */
    public static void reflow(Control changed) {
        Optional<SharedScrolledComposite> scroller = scrollerOf(changed);
        if (scroller.isEmpty()) {
            changed.requestLayout();
            return;
        }
        SharedScrolledComposite form = scroller.get();
        if (form.getData(REFLOW_DUE) == null) {
            form.setData(REFLOW_DUE, true);
            form.getDisplay().asyncExec(() -> reflowIfDue(form));
        }
    }

    /** Opens the sections around a control. */
    public static void expandAround(Control control) {
        for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof ExpandableComposite section && !section.isExpanded()) {
                section.setExpanded(true);
                reflow(control);
            }
        }
    }

    /** Opens the sections around a control and scrolls to it. */
    public static void reveal(Control control) {
        expandAround(control);
        scrollerOf(control).ifPresent(form -> {
            reflowIfDue(form);
            form.showControl(control);
        });
    }

    /** Runs an action on an Esc that the control, or one in it, has no use for. */
    public static void onEscape(Control control, Runnable action) {
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> onEscape(child, action));
        }
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                action.run();
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
            }
        });
    }

    private static void reflowIfDue(SharedScrolledComposite form) {
        if (!form.isDisposed() && form.getData(REFLOW_DUE) != null) {
            form.setData(REFLOW_DUE, null);
            form.reflow(true);
        }
    }

    private static Optional<SharedScrolledComposite> scrollerOf(Control control) {
        return Stream.iterate(control.getParent(), Objects::nonNull, Composite::getParent)
                .filter(SharedScrolledComposite.class::isInstance)
                .map(SharedScrolledComposite.class::cast)
                .findFirst();
    }
}
