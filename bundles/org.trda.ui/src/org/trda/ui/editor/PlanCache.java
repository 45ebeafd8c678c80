package org.trda.ui.editor;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanView;

/** Keeps the figures of the model's plan, working them out from a snapshot off the UI thread. */
final class PlanCache {
    private static final int QUIET_MILLIS = 60;

    private final Display display = Display.getCurrent();
    private final Supplier<SystemModel> model;
    private final Runnable changed;
    private final Runnable starter = this::start;
    private Optional<PlanView> plan = Optional.empty();
    private long wanted;
    private long delivered;
    private boolean running;

    PlanCache(Supplier<SystemModel> model, Runnable changed) {
        this.model = model;
        this.changed = changed;
    }

    Optional<PlanView> plan() {
        return plan;
    }

    boolean isPending() {
        return delivered != wanted;
    }

    void invalidate() {
        wanted++;
        if (model.get().getAllocation() == null) {
            clear();
        } else {
            display.timerExec(QUIET_MILLIS, starter);
        }
    }

    /** Forgets the plan, and any result still to come. */
    void clear() {
        plan = Optional.empty();
        delivered = ++wanted;
    }

    private void start() {
        if (running || !isPending()) {
            return;
        }
        running = true;
        long request = wanted;
        SystemModel snapshot = Models.snapshot(model.get());
        Job job = Job.create(Messages.planJob, (ICoreRunnable) monitor -> compute(snapshot, request));
        job.setSystem(true);
        job.schedule();
    }

    private void compute(SystemModel snapshot, long request) {
        AtomicReference<Optional<PlanView>> result = new AtomicReference<>(Optional.empty());
        try {
            result.set(PlanView.of(snapshot));
        } finally {
            if (!display.isDisposed()) {
                display.asyncExec(() -> deliver(request, result.get()));
            }
        }
    }

    private void deliver(long request, Optional<PlanView> result) {
        running = false;
        if (request != wanted) {
            start();
            return;
        }
        delivered = request;
        plan = result;
        changed.run();
    }
}
