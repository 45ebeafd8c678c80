package org.trda.ui.allocate;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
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
    private IntConsumer watcher = percent -> {};

    public LatestJob(Widget owner, String name) {
        this.owner = owner;
        this.name = name;
        display = owner.getDisplay();
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    /** Reports each whole percent that the work reaches. */
    public void onProgress(IntConsumer percent) {
        watcher = percent;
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
                T result = work.apply(progress(mine, monitor));
                deliver(mine, () -> {
                    busy = false;
                    receiver.accept(result);
                });
                return Status.OK_STATUS;
            } catch (CancellationException superseded) {
                return Status.CANCEL_STATUS;
            }
        });
        job.setSystem(true);
        running = Optional.of(job);
        job.schedule();
    }

    private Progress progress(long mine, IProgressMonitor monitor) {
        AtomicInteger reported = new AtomicInteger();
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }

            @Override
            public void reached(double share) {
                int percent = (int) (100 * share);
                if (reported.getAndAccumulate(percent, Math::max) < percent) {
                    deliver(mine, () -> watcher.accept(percent));
                }
            }
        };
    }

    private void deliver(long mine, Runnable receipt) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (mine == request && !owner.isDisposed()) {
                    receipt.run();
                }
            });
        }
    }
}
