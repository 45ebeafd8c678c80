package org.trda.ui.allocate;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.model.SystemModel;
import org.trda.model.planning.AllocationResult;
import org.trda.model.planning.Allocator;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;

/** Solves a snapshot, and hands the result to the UI thread. Its family is the editor's session. */
final class AllocationJob extends Job {
    private static final int TICKS = 1000;

    /** A quicker allocation shows no banner, which would only make the page jump. */
    private static final Duration NOTICED = Duration.ofMillis(700);

    private final Display display = Display.getCurrent();

    private final EditorSession session;
    private final SystemModel snapshot;

    private final Consumer<AllocationResult> planned;
    private final Function<NoPlanException, Runnable> refused;
    private final long started = System.nanoTime();
    private volatile int ticks;
    private volatile Runnable outcome = () -> {};

    /** @param refused is called off the UI thread, and gives what to do on it */
    AllocationJob(
            TrdaEditor editor,
            EditorSession session,
            SystemModel snapshot,
            Consumer<AllocationResult> planned,
            Function<NoPlanException, Runnable> refused) {
        super(NLS.bind(Messages.job, editor.getEditorInput().getName()));
        this.planned = planned;
        this.refused = refused;
        this.session = session;
        this.snapshot = snapshot;

        addJobChangeListener(IJobChangeListener.onDone(event -> ended()));
    }

    boolean takesLong() {
        return System.nanoTime() - started > NOTICED.toNanos();
    }

    /** How much is done, from 0 to 1. */
    double share() {
        return (double) ticks / TICKS;
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == session;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), TICKS);
        try {
            Progress progress = new Reporter(monitor);
            AllocationResult result = Allocator.allocate(snapshot, 0, progress);
            progress.checkCancelled();
            outcome = () -> planned.accept(result);
        } catch (NoPlanException contradiction) {
            outcome = refused.apply(contradiction);
        } catch (CancellationException cancelled) {
            return Status.CANCEL_STATUS;
        }
        return Status.OK_STATUS;
    }

    private void ended() {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (Allocations.end(session, this) && !session.isClosed()) {
                    outcome.run();
                }
            });
        }
    }

    private final class Reporter implements Progress {
        private final IProgressMonitor monitor;

        Reporter(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled() || session.isClosed();
        }

        @Override
        public synchronized void reached(double share) {
            int now = (int) (share * TICKS);
            if (now > ticks) {
                monitor.worked(now - ticks);
                ticks = now;
            }
        }
    }
}
