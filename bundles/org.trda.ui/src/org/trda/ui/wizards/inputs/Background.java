package org.trda.ui.wizards.inputs;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.swt.widgets.Control;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;

/** Runs a wizard's work off the UI thread, under its progress bar and its Cancel button. */
public final class Background {
    /** Work that ends this soon shows no progress, which would take the focus from a field while it is typed in. */
    private static final int GRACE_MILLIS = 200;

    /** Work that touches no widget. */
    public interface Work<T> {
        T run(Progress progress) throws InputException;
    }

    private Background() {}

    /**
     * Returns when the work is done, or throws once it is cancelled.
     *
     * @param control any in the wizard's dialog
     */
    public static <T> T run(Control control, String task, Work<T> work) throws InputException {
        AtomicBoolean cancelled = new AtomicBoolean();
        FutureTask<T> result = new FutureTask<>(() -> work.run(cancelled::get));
        Thread.ofPlatform().name(task).daemon().start(result);
        try {
            if (!endsSoon(result) && control.getShell().getData() instanceof IRunnableContext dialog) {
                dialog.run(true, true, monitor -> {
                    monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                    while (!endsSoon(result)) {
                        if (monitor.isCanceled()) {
                            throw new InterruptedException();
                        }
                    }
                });
            }
            return result.get();
        } catch (InterruptedException stopped) {
            cancelled.set(true);
            throw new InputException(Messages.cancelled, stopped);
        } catch (ExecutionException | InvocationTargetException failed) {
            if (failed.getCause() instanceof InputException bad) {
                throw bad;
            }
            throw new IllegalStateException(failed.getCause());
        }
    }

    private static boolean endsSoon(FutureTask<?> result) throws InterruptedException {
        try {
            result.get(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException unfinished) {
            // A failure is thrown again when the result is taken.
        }
        return result.isDone();
    }
}
