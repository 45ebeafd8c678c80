package org.trda.ui.plan;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.TradeOff;
import org.trda.core.text.InputException;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.planning.AllocationResult;
import org.trda.model.planning.Allocator;
import org.trda.model.planning.PlanView;
import org.trda.model.validation.Finding;
import org.trda.model.validation.ModelValidator;
import org.trda.ui.allocate.Draft;
import org.trda.ui.allocate.LatestJob;
import org.trda.ui.editor.EditorSession;

/** Works out another plan in the background, and holds it until it is adopted or discarded. The model stays as it is. */
final class Previews {
    /** Long enough not to solve for every digit that is typed. */
    private static final int TYPING_PAUSE_MILLIS = 350;

    private static final int CLICK_PAUSE_MILLIS = 30;

    private final EditorSession session;
    private final LatestJob job;
    private final Runnable changed;
    private Answer answer = Answer.NONE;
    private Question asked = (snapshot, progress) -> Answer.NONE;
    private boolean adoptWhenReady;

    /** A plan and the change that would make it the model's, or why there is none. */
    private record Answer(Optional<PlanView> plan, Consumer<SystemModel> adoption, String problem) {
        static final Answer NONE = refused("");

        static Answer refused(String problem) {
            return new Answer(Optional.empty(), model -> {}, problem);
        }
    }

    private interface Question {
        Answer answer(SystemModel snapshot, Progress progress);
    }

    private interface Planner {
        AllocationResult plan(SystemModel snapshot, Progress progress) throws NoPlanException;
    }

    Previews(Widget owner, EditorSession session, Runnable changed) {
        this.session = session;
        this.changed = changed;
        job = new LatestJob(owner, Messages.previewJob);
    }

    /** While {@link #isBusy}, the one before. */
    Optional<PlanView> plan() {
        return answer.plan();
    }

    /** Why there is no preview; empty if nothing is wrong. */
    String problem() {
        return answer.problem();
    }

    boolean isBusy() {
        return job.isBusy();
    }

    boolean isActive() {
        return isBusy() || answer != Answer.NONE;
    }

    void preview(Consumer<SystemModel> settings) {
        start(TYPING_PAUSE_MILLIS, settings, (snapshot, progress) -> Allocator.allocate(snapshot, 0, progress));
    }

    void preview(TradeOff tradeOff) {
        start(CLICK_PAUSE_MILLIS, model -> {}, (snapshot, progress) -> Allocator.adopt(snapshot, tradeOff, progress));
    }

    /** Reports settings that cannot be used, after a pause in which half-typed ones may be completed. */
    void refuse(String problem) {
        ask(2 * TYPING_PAUSE_MILLIS, (snapshot, progress) -> Answer.refused(problem));
    }

    /** What the page shows, or is about to. */
    Optional<Draft.Preview> preview() {
        if (!isBusy()) {
            Consumer<SystemModel> adoption = answer.adoption();
            return answer.plan().map(plan -> (copy, progress) -> adoption.accept(copy));
        }
        Question question = asked;
        return Optional.of((copy, progress) -> {
            Answer found = question.answer(Models.snapshot(copy), progress);
            if (found.plan().isEmpty()) {
                throw new InputException(found.problem());
            }
            found.adoption().accept(copy);
        });
    }

    /** Makes the preview the model's plan in one undoable step, as soon as it is ready. */
    void adopt() {
        adoptWhenReady = isBusy();
        if (!adoptWhenReady && answer.plan().isPresent()) {
            Consumer<SystemModel> adoption = answer.adoption();
            forget();
            session.edit(Messages.adoptUndo, () -> adoption.accept(session.model()));
            changed.run();
        }
    }

    /** Drops the preview without calling back. */
    void forget() {
        job.cancel();
        answer = Answer.NONE;
        adoptWhenReady = false;
    }

    private void start(int pause, Consumer<SystemModel> settings, Planner planner) {
        ask(pause, (snapshot, progress) -> solve(snapshot, settings, planner, progress));
    }

    private void ask(int pause, Question question) {
        asked = question;
        adoptWhenReady = false;
        job.start(
                pause,
                () -> {
                    SystemModel snapshot = Models.snapshot(session.model());
                    return progress -> question.answer(snapshot, progress);
                },
                this::receive);
        changed.run();
    }

    private static Answer solve(
            SystemModel snapshot, Consumer<SystemModel> settings, Planner planner, Progress progress) {
        settings.accept(snapshot);
        Optional<Finding> error = ModelValidator.validate(snapshot).stream()
                .filter(Finding::isError)
                .findFirst();
        if (error.isPresent()) {
            return Answer.refused(error.get().message());
        }
        try {
            AllocationResult result = planner.plan(snapshot, progress);
            return new Answer(Optional.of(result.view()), settings.andThen(result::applyTo), "");
        } catch (NoPlanException contradiction) {
            return Answer.refused(contradiction.getMessage());
        }
    }

    private void receive(Answer received) {
        answer = received;
        if (adoptWhenReady && received.plan().isPresent()) {
            adopt();
        } else {
            changed.run();
        }
    }
}
