package org.trda.ui.progress;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.trda.exchange.chart.ActualHoursChart;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.progress.Recording;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.allocate.PlanStatus;
import org.trda.ui.cards.Banner;
import org.trda.ui.cards.ChartCard;
import org.trda.ui.cards.Columns;
import org.trda.ui.cards.EmptyState;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Tone;

/** The widgets of the Progress page. */
final class ProgressContent {
    private static final int COLUMN_WIDTH = 440;

    private final TrdaEditor editor;
    private final EditorSession session;
    private final BooleanSupplier inFront;
    private final PlanStatus status;
    private final EmptyState empty;
    private final Composite loop;
    private final PhaseCard phase;
    private final FailuresCard failures;
    private final ChangesCard changes;
    private final ChartCard hours;

    ProgressContent(TrdaEditor editor, EditorSession session, Composite page, BooleanSupplier inFront) {
        this.inFront = inFront;
        this.editor = editor;
        this.session = session;
        status = new PlanStatus(page, editor, session);
        empty = new EmptyState(page);
        loop = Parts.box(page, 1, Parts.GAP);
        Banner warnings = new Banner(loop, Tone.WARNING_FILL);
        Composite columns = Columns.in(loop, COLUMN_WIDTH, 2);
        phase = new PhaseCard(columns, session, () -> {
            drawCharts();
            Forms.reflow(columns);
        });
        failures = new FailuresCard(columns, session, words -> warnings.say(String.join("\n", words)));
        changes = new ChangesCard(loop, session);
        hours = new ChartCard(loop);
        session.onSelection(page, this::followSelection);
    }

    Map<String, IAction> editActions() {
        return phase.editActions();
    }

    List<IAction> commands() {
        return phase.commands();
    }

    boolean setFocus() {
        return phase.setFocus();
    }

    void refresh() {
        SystemModel model = session.model();
        List<SoftwareModule> modules = Models.modules(model);
        boolean begun = model.getAllocation() != null
                || PhaseEdits.closedCount(model) > 0
                || modules.stream().anyMatch(module -> !module.getObservations().isEmpty());
        boolean shown = begun && !modules.isEmpty() && !model.getPhases().isEmpty();
        status.refresh(false);
        Forms.setShown(loop, shown);
        if (shown) {
            empty.hide();
            phase.refresh();
            changes.refresh();
            drawCharts();
        } else {
            empty.show(Messages.noPlan, Messages.noPlanHint, Messages.allocate, () -> Allocations.start(editor));
        }
    }

    /** Behind another page this does nothing: the page follows once it is in front. */
    void followSelection() {
        if (loop.getVisible() && inFront.getAsBoolean()) {
            phase.followSelection();
            phase.module().filter(module -> !failures.shows(module)).ifPresent(failures::show);
            Forms.reflow(loop);
        }
    }

    private void drawCharts() {
        phase.module().ifPresent(failures::show);
        SystemModel model = session.model();
        boolean counts = phase.phase() <= PhaseEdits.closedCount(model)
                || Models.modules(model).stream().anyMatch(module -> Recording.isRecorded(module, phase.phase()));
        int lastPhase = counts ? phase.phase() : phase.phase() - 1;
        hours.card().setShown(lastPhase > 0 && !session.hasErrors());
        if (lastPhase > 0 && !session.hasErrors()) {
            hours.show(ActualHoursChart.of(model, lastPhase));
        }
    }
}
