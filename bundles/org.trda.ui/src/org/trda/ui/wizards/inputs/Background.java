package org.trda.ui.wizards.inputs;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.swt.widgets.Control;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;

/** Runs a wizard's work off the UI thread, under its progress bar and its Cancel button. */
public final class Background {
    /** Work that ends this soon shows no progress, which would take the focus from a field while it is typed in. */
    private static final int GRACE_MILLIS = 200;

    private static final int WHOLE = 100;

    /** Work that touches no widget. */
    public interface Work<T> {
        T run(Progress progress) throws InputException;
    }

    /** What passes between the work and the dialog. */
    private static final class Watch implements Progress {
        volatile boolean cancelled;
        volatile int percent;

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        @Override
        public void reached(double share) {
            percent = (int) (WHOLE * share);
        }
    }

    private Background() {}

    /**
     * Returns when the work is done, or throws once it is cancelled.
     *
     * @param control any in the wizard's dialog
     */
    public static <T> T run(Control control, String task, Work<T> work) throws InputException {
        Watch watch = new Watch();
        FutureTask<T> result = new FutureTask<>(() -> work.run(watch));
        Thread.ofPlatform().name(task).daemon().start(result);
        try {
            if (!endsSoon(result) && control.getShell().getData() instanceof IRunnableContext dialog) {
                dialog.run(true, true, monitor -> follow(task, result, watch, monitor));
            }
            return result.get();
        } catch (InterruptedException stopped) {
            watch.cancelled = true;
            throw new InputException(Messages.cancelled, stopped);
        } catch (ExecutionException | InvocationTargetException failed) {
            if (failed.getCause() instanceof InputException bad) {
                throw bad;
            }
            throw new IllegalStateException(failed.getCause());
        }
    }

    /** The bar only moves to and fro until the work says how far it is. */
    private static void follow(String task, FutureTask<?> result, Watch watch, IProgressMonitor monitor)
            throws InterruptedException {
        monitor.beginTask(task, IProgressMonitor.UNKNOWN);
        int shown = 0;
        while (!endsSoon(result)) {
            if (monitor.isCanceled()) {
                throw new InterruptedException();
            }
            int percent = watch.percent;
            if (percent > shown) {
                if (shown == 0) {
                    monitor.beginTask(task, WHOLE);
                }
                monitor.worked(percent - shown);
                shown = percent;
            }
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
