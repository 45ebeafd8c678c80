package org.trda.product;

import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** Sizes a window that has no saved size: all of a small screen, or the middle of a large one. */
final class FirstWindow {
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 1000;

    private FirstWindow() {}

    /** Eclipse saves its windows only on a proper exit, so a second start may be without them too. */
    static boolean isDue() {
        return !Platform.getLocation()
                .append(".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi")
                .toFile()
                .exists();
    }

    static void place(Shell shell) {
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(WIDTH, screen.width);
        int height = Math.min(HEIGHT, screen.height);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        if (width == screen.width || height == screen.height) {
            shell.setMaximized(true);
        }
    }
}
