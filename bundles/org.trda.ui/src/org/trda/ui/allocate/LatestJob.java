package org.trda.ui.allocate;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.trda.core.solver.Progress;

/**
 * Background work of which only the latest request matters: a new one cancels the one before, whose result is dropped.
 * It ends with its owner. For the UI thread only.
 */
public final class LatestJob {
    private final Widget owner;
    private final Display display;
    private final String name;
    private Optional<Job> running = Optional.empty();
    private long request;
    private boolean busy;

    public LatestJob(Widget owner, String name) {
        this.owner = owner;
        this.name = name;
        display = owner.getDisplay();
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    /** Whether a result is still to come. */
    public boolean isBusy() {
        return busy;
    }

    /** After a pause, asks {@code prepare} for the work on the UI thread, where it may take a snapshot, and starts it. */
    public <T> void start(int pauseMillis, Supplier<Function<Progress, T>> prepare, Consumer<T> receiver) {
        cancel();
        busy = true;
        long mine = request;
        display.timerExec(pauseMillis, () -> {
            if (mine == request) {
                schedule(mine, prepare.get(), receiver);
            }
        });
    }

    public void cancel() {
        request++;
        busy = false;
        running.ifPresent(Job::cancel);
        running = Optional.empty();
    }

    private <T> void schedule(long mine, Function<Progress, T> work, Consumer<T> receiver) {
        Job job = Job.create(name, monitor -> {
            try {
                T result = work.apply(monitor::isCanceled);
                deliver(mine, () -> receiver.accept(result));
                return Status.OK_STATUS;
            } catch (CancellationException superseded) {
                return Status.CANCEL_STATUS;
            }
        });
        job.setSystem(true);
        running = Optional.of(job);
        job.schedule();
    }

    private void deliver(long mine, Runnable receipt) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (mine == request && !owner.isDisposed()) {
                    busy = false;
                    receipt.run();
                }
            });
        }
    }
}
