package org.trda.ui.theme;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.AbstractHyperlink;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.trda.exchange.chart.Swatch;

/** Tells a light workbench from a dark one, and keeps controls in step with it. For the UI thread only. */
public final class Theme {
    private static final String CSS_DISABLED = "org.eclipse.e4.ui.css.disabled";
    private static final String STYLE = "org.trda.ui.theme.style";

    private static final Set<Runnable> FOLLOWERS = new LinkedHashSet<>();
    private static boolean watching;
    private static boolean checkPending;
    private static boolean dark;

    private Theme() {}

    public static boolean isDark() {
        watch();
        return dark;
    }

    /** The colour for the current theme. It needs no disposal. */
    public static Color colour(Swatch swatch) {
        int rgb = swatch.rgb(isDark());
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** Runs {@code restyle} after each switch between light and dark, for as long as the control lives. */
    public static void onChange(Control control, Runnable restyle) {
        watch();
        Runnable follower = restyle::run;
        FOLLOWERS.add(follower);
        control.addListener(SWT.Dispose, event -> FOLLOWERS.remove(follower));
    }

    /** Gives a control these colours, now and after a theme switch. A later call replaces them. */
    public static <T extends Control> T style(T control, Tone background, Tone foreground) {
        if (control.getData(STYLE) == null) {
            exempt(control);
            onChange(control, () -> ((Runnable) control.getData(STYLE)).run());
            if (control instanceof AbstractHyperlink) {
                // The platform's own focus ring does not show on a dark page.
                control.addListener(SWT.FocusIn, event -> control.setBackground(Tone.ACCENT_FILL.colour()));
                control.addListener(SWT.FocusOut, event -> ((Runnable) control.getData(STYLE)).run());
            }
        }
        Runnable style = () -> {
            control.setBackground(background.colour());
            control.setForeground(foreground.colour());
            if (control instanceof ExpandableComposite section) {
                // Its heading goes back to these whenever the pointer leaves it.
                section.setTitleBarForeground(foreground.colour());
                section.setToggleColor(foreground.colour());
                section.setActiveToggleColor(Tone.ACCENT.colour());
            } else if (control instanceof Link link) {
                link.setLinkForeground(Tone.ACCENT.colour());
            }
            control.redraw();
        };
        control.setData(STYLE, style);
        style.run();
        return control;
    }

    /** Keeps the workbench's style sheet from painting over a control's own colours. */
    public static void exempt(Control control) {
        control.setData(CSS_DISABLED, true);
    }

    private static void watch() {
        if (watching) {
            return;
        }
        watching = true;
        dark = looksDark();
        Display.getCurrent().addListener(SWT.Settings, event -> checkSoon());
        if (PlatformUI.isWorkbenchRunning()) {
            IPropertyChangeListener listener = event -> checkSoon();
            PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(listener);
            // An editor that is restored at start-up may be built before its window is styled.
            checkSoon();
        }
    }

    /** A switch changes many colours one by one, so look once it is over. */
    private static void checkSoon() {
        if (checkPending) {
            return;
        }
        checkPending = true;
        Display.getDefault().asyncExec(() -> {
            checkPending = false;
            if (dark != looksDark()) {
                dark = !dark;
                List.copyOf(FOLLOWERS).forEach(Runnable::run);
            }
        });
    }

    /** Judges by the window's colour and not by a theme's name, which covers any theme and a dark desktop too. */
    private static boolean looksDark() {
        Color background = Display.getCurrent().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND);
        if (PlatformUI.isWorkbenchRunning()) {
            for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
                if (window.getShell() != null && !window.getShell().isDisposed()) {
                    background = window.getShell().getBackground();
                }
            }
        }
        return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
    }
}
