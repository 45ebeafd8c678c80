package org.trda.ui.allocate;

import java.util.concurrent.CancellationException;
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

/** Solves a snapshot, then annotates the editor's model in one undoable step. Its family is the editor's session. */
final class AllocationJob extends Job {
    private static final int TICKS = 1000;

    private final Display display = Display.getCurrent();
    private final TrdaEditor editor;
    private final EditorSession session;
    private final SystemModel snapshot;

    private volatile int ticks;
    private volatile Runnable outcome = () -> {};

    AllocationJob(TrdaEditor editor, EditorSession session, SystemModel snapshot) {
        super(NLS.bind(Messages.job, editor.getEditorInput().getName()));
        this.editor = editor;
        this.session = session;
        this.snapshot = snapshot;

        addJobChangeListener(IJobChangeListener.onDone(event -> ended()));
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
            outcome = () -> session.edit(Messages.undoLabel, () -> result.applyTo(session.model()));
        } catch (NoPlanException contradiction) {
            Obstacles.Place place = Obstacles.placeOfContradiction(snapshot);
            outcome = () -> Obstacles.explain(editor, contradiction.getMessage(), place);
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
