package org.trda.ui.allocate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.ui.editor.EditorPage;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;

/** Starts an editor's allocation, and tells pages of those that run. For the UI thread only. */
public final class Allocations {
    public static final String PLAN_PAGE = "plan";
    public static final String PROGRESS_PAGE = "progress";

    /** The pages besides Plan that show a plan, and so stay in front while it is renewed. */
    private static final Set<String> SHOWING_RESULTS = Set.of("system", PROGRESS_PAGE);

    private static final Map<EditorSession, AllocationJob> RUNNING = new HashMap<>();
    private static final List<Runnable> WATCHERS = new ArrayList<>();

    private Allocations() {}

    /** Allocates in the background, in place of any run before. A file that cannot be read already says why. */
    public static void start(TrdaEditor editor) {
        editor.session().ifPresent(session -> {
            if (!session.commitTyping()) {
                Obstacles.explain(editor, Messages.badTyping);
                return;
            }
            try {
                if (editor.getActivePageInstance() instanceof Draft page) {
                    page.commitDraft();
                }
                start(editor, session);
            } catch (InputException unusable) {
                Obstacles.explain(editor, unusable.getMessage());
            }
        });
    }

    private static void start(TrdaEditor editor, EditorSession session) {
        if (session.hasErrors()) {
            Obstacles.explainErrors(editor, session);
            return;
        }
        SystemModel snapshot = Models.snapshot(session.model());
        run(
                session,
                new AllocationJob(
                        editor,
                        session,
                        snapshot,
                        result -> session.edit(Messages.undoLabel, () -> result.applyTo(session.model())),
                        contradiction -> {
                            Obstacles.Place place = Obstacles.placeOfContradiction(snapshot);
                            return () -> Obstacles.explain(editor, contradiction.getMessage(), place);
                        }));
        boolean stays = session.model().getAllocation() != null
                && editor.getActivePageInstance() instanceof EditorPage page
                && SHOWING_RESULTS.contains(page.getId());
        if (!stays) {
            editor.showPage(PLAN_PAGE);
        }
    }

    /** Plans around the latest edit, as part of its undo step. A further edit outdates the result, which is then dropped. */
    public static void replan(TrdaEditor editor, EditorSession session, Consumer<String> contradictions) {
        if (session.hasErrors()) {
            return;
        }
        long revision = session.revision();
        run(
                session,
                new AllocationJob(
                        editor,
                        session,
                        Models.snapshot(session.model()),
                        result -> {
                            if (session.revision() == revision) {
                                session.extend(() -> result.applyTo(session.model()));
                            }
                        },
                        contradiction -> () -> {
                            if (session.revision() == revision) {
                                contradictions.accept(contradiction.getMessage());
                            }
                        }));
    }

    private static void run(EditorSession session, AllocationJob job) {
        running(session).ifPresent(Job::cancel);
        RUNNING.put(session, job);
        job.schedule();
        List.copyOf(WATCHERS).forEach(Runnable::run);
    }

    public static boolean isRunning(EditorSession session) {
        return RUNNING.containsKey(session);
    }

    static Optional<AllocationJob> running(EditorSession session) {
        return Optional.ofNullable(RUNNING.get(session));
    }

    /** Returns whether the job was still the session's latest. */
    static boolean end(EditorSession session, AllocationJob job) {
        boolean latest = RUNNING.remove(session, job);
        List.copyOf(WATCHERS).forEach(Runnable::run);
        return latest;
    }

    /** Calls back when any allocation starts or ends, until the owner is disposed. */
    static void watch(Widget owner, Runnable watcher) {
        WATCHERS.add(watcher);
        owner.addListener(SWT.Dispose, event -> WATCHERS.remove(watcher));
    }
}
