package org.trda.ui.tests.harness;

import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.ui.PlatformUI;
import org.trda.ui.theme.Theme;

/** Switches the workbench between its light and its dark theme. */
public final class Themes {
    private Themes() {}

    @SuppressWarnings("restriction")
    public static void use(boolean dark) {
        if (Theme.isDark() != dark) {
            PlatformUI.getWorkbench()
                    .getService(IThemeEngine.class)
                    .setTheme("org.eclipse.e4.ui.css.theme." + (dark ? "e4_dark" : "e4_default"), false);
            Ui.waitUntil("the theme has changed", () -> Theme.isDark() == dark);
        }
    }
}
