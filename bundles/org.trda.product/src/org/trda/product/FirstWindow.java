package org.trda.product;

import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** Sizes a new workspace's window: all of a small screen, or the middle of a large one. */
final class FirstWindow {
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 1000;

    private FirstWindow() {}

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
