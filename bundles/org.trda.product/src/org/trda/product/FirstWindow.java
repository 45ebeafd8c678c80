package org.trda.product;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/** Sizes a new workspace's window before it shows: all of a small screen, or the middle of a large one. */
public final class FirstWindow {
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 1000;

    @Execute
    public void place(MApplication application) {
        Rectangle screen = Display.getDefault().getPrimaryMonitor().getClientArea();
        for (MWindow window : application.getChildren()) {
            window.setWidth(Math.min(WIDTH, screen.width));
            window.setHeight(Math.min(HEIGHT, screen.height));
            window.setX(screen.x + (screen.width - window.getWidth()) / 2);
            window.setY(screen.y + (screen.height - window.getHeight()) / 2);
            if (screen.width <= WIDTH || screen.height <= HEIGHT) {
                window.getTags().add("shellMaximized");
            }
        }
    }
}
