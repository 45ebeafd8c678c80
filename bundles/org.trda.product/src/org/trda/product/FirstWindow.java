package org.trda.product;

import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;

/** Sizes a window that has no saved size: all of a small screen, or the middle of a large one. */
final class FirstWindow {
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 1000;

    /** Below this the editor needs the room of the views under it. It shows problems beside their fields anyway. */
    private static final int LOW_SCREEN = 800;

    private FirstWindow() {}

    /** Eclipse saves its windows only on a proper exit, so a second start may be without them too. */
    static boolean isDue() {
        return !Platform.getLocation()
                .append(".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi")
                .toFile()
                .exists();
    }

    static void place(IWorkbenchWindow window) {
        Shell shell = window.getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(WIDTH, screen.width);
        int height = Math.min(HEIGHT, screen.height);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        if (width == screen.width || height == screen.height) {
            shell.setMaximized(true);
        }
        IWorkbenchPage page = window.getActivePage();
        IViewReference problems = page.findViewReference(IPageLayout.ID_PROBLEM_VIEW);
        if (screen.height < LOW_SCREEN && problems != null) {
            page.setPartState(problems, IWorkbenchPage.STATE_MINIMIZED);
        }
    }
}
