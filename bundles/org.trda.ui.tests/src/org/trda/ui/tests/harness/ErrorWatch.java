package org.trda.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.graphics.Resource;

/** Collects the errors that are logged during a test, and the SWT resources that our code failed to dispose. */
final class ErrorWatch {
    private static final Queue<Throwable> LEAKS = new ConcurrentLinkedQueue<>();

    private final Queue<IStatus> logged = new ConcurrentLinkedQueue<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            logged.add(status);
        }
    };

    void start() {
        Resource.setNonDisposeHandler(leak -> {
            if (isOurs(leak)) {
                LEAKS.add(leak);
            }
        });
        // An error dialog would wait for ever, and the error is logged anyway.
        ErrorDialog.AUTOMATED_MODE = true;
        Platform.addLogListener(listener);
    }

    void stopAndCheck() {
        // SWT notices a leak when the resource is collected.
        System.gc();
        Ui.pump();
        Platform.removeLogListener(listener);
        IStatus error = logged.peek();
        if (error != null) {
            fail("An error was logged: " + error, error.getException());
        }
        Throwable leak = LEAKS.poll();
        LEAKS.clear();
        if (leak != null) {
            fail("An SWT resource was not disposed, in this test or the one before", leak);
        }
    }

    /** Whether the resource was made by our code or by a chart, rather than inside the workbench. */
    private static boolean isOurs(Throwable leak) {
        return Arrays.stream(leak.getStackTrace())
                .map(StackTraceElement::getClassName)
                .filter(name -> !name.startsWith("org.eclipse.swt.")
                        && !name.startsWith("org.eclipse.jface.resource.")
                        && !name.startsWith("java."))
                .findFirst()
                .filter(name -> name.startsWith("org.trda.") || name.startsWith("org.eclipse.swtchart."))
                .isPresent();
    }
}
