package org.trda.ui.allocate;

import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.trda.model.Allocation;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.planning.PlanView;
import org.trda.model.progress.Recording;
import org.trda.ui.cards.Banner;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Tone;

/** The banners at the top of a page: an allocation's progress while one runs, else a warning on an outdated plan. */
public final class PlanStatus {
    private static final int POLL_MILLIS = 150;

    private final EditorSession session;
    private final Banner outdated;
    private final Banner running;
    private final ProgressBar bar;
    private final Runnable poller = this::poll;
    private boolean muted;
    private boolean stale;

    public PlanStatus(Composite parent, TrdaEditor editor, EditorSession session) {
        this.session = session;
        outdated = new Banner(parent, Tone.WARNING_FILL);
        Parts.button(outdated.body(), Messages.allocateAgain, () -> Allocations.start(editor));
        running = new Banner(parent, Tone.ACCENT_FILL);
        bar = new ProgressBar(running.body(), SWT.SMOOTH);
        Parts.button(
                running.body(),
                Messages.cancel,
                () -> Allocations.running(session).ifPresent(Job::cancel));
        Allocations.watch(parent, () -> {
            stale &= !Allocations.isRunning(session);

            parent.getDisplay().timerExec(POLL_MILLIS, poller);
        });
        parent.getDisplay().timerExec(POLL_MILLIS, poller);
    }

    /** @param previewing whether the page shows another plan than the model's */
    public void refresh(boolean previewing) {
        muted = previewing;
        Optional<AllocationJob> job = Allocations.running(session);
        running.say(takesLong() ? Messages.running : "");
        if (job.isPresent() || !session.isPlanPending()) {
            // While the figures lag behind the model, they cannot tell.
            stale = job.isEmpty() && session.plan().filter(PlanView::outOfDate).isPresent();
        }
        outdated.say(job.isPresent() || muted ? "" : warning());
    }

    private boolean takesLong() {
        return Allocations.running(session).filter(AllocationJob::takesLong).isPresent();
    }

    private String warning() {
        Allocation allocation = session.model().getAllocation();
        if (allocation == null || Recording.nextPhase(session.model()).isEmpty()) {
            return "";
        }
        int closed = PhaseEdits.closedCount(session.model());
        if (closed > allocation.getClosedPhases()) {
            return NLS.bind(Messages.phaseClosed, closed);
        }
        return stale ? Messages.outOfDate : "";
    }

    private void poll() {
        if (bar.isDisposed()) {
            return;
        }
        if (running.isShown() != takesLong() || !Allocations.isRunning(session)) {
            refresh(muted);
            Forms.reflow(bar);
        }
        Allocations.running(session).ifPresent(job -> {
            bar.setSelection((int) (job.share() * bar.getMaximum()));
            bar.getDisplay().timerExec(POLL_MILLIS, poller);
        });
    }
}
