package org.trda.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs the event loop, since the tests themselves occupy the UI thread. */
public final class Ui {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(45);
    private static final long FRAME_NANOS = TimeUnit.MILLISECONDS.toNanos(60);
    private static final int POLL_MILLIS = 10;

    private Ui() {}

    /** Handles the events that are waiting. */
    public static void pump() {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
        boolean more = true;
        while (more && System.nanoTime() < deadline) {
            more = display.readAndDispatch();
        }
    }

    public static void waitUntil(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        pump();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                fail("Gave up waiting until " + what);
            }
            display.timerExec(POLL_MILLIS, display::wake);
            display.sleep();
            pump();
        }
    }

    /** Runs a command as its key or menu item would, such as {@link IWorkbenchCommandConstants#EDIT_UNDO}. */
    public static void runCommand(String id) {
        pump();
        try {
            PlatformUI.getWorkbench()
                    .getWorkbenchWindows()[0]
                    .getService(IHandlerService.class)
                    .executeCommand(id, null);
        } catch (CommandException refused) {
            fail("The command " + id + " did not run", refused);
        }
        pump();
    }

    public static void undo() {
        runCommand(IWorkbenchCommandConstants.EDIT_UNDO);
    }

    public static void redo() {
        runCommand(IWorkbenchCommandConstants.EDIT_REDO);
    }

    public static void save() {
        runCommand(IWorkbenchCommandConstants.FILE_SAVE);
    }

    /** Saves the screen as a PNG file, to see why a test fails. */
    public static void screenshot(String path) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {screen()};
        loader.save(path, SWT.IMAGE_PNG);
    }

    /** What is on the screen, once the platform has had a frame's time to paint. */
    public static ImageData screen() {
        long painted = System.nanoTime() + FRAME_NANOS;
        waitUntil("a frame has passed", () -> System.nanoTime() > painted);
        Display display = Display.getCurrent();
        Image image = new Image(display, display.getBounds().width, display.getBounds().height);
        GC screen = new GC(display);
        try {
            screen.copyArea(image, 0, 0);
            return image.getImageData();
        } finally {
            screen.dispose();
            image.dispose();
        }
    }
}
