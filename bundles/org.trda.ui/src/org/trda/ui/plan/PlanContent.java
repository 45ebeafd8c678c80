package org.trda.ui.plan;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.core.solver.TradeOff;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.EffortKind;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.parameters.Settings;
import org.trda.model.planning.PlanView;
import org.trda.model.progress.Recording;
import org.trda.ui.allocate.Allocations;
import org.trda.ui.allocate.Draft;
import org.trda.ui.allocate.Obstacles;
import org.trda.ui.allocate.PlanStatus;
import org.trda.ui.cards.ChartCard;
import org.trda.ui.cards.Columns;
import org.trda.ui.cards.EmptyState;
import org.trda.ui.cards.Parts;
import org.trda.ui.cards.Scrolling;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** The widgets of the Plan page, and which plan they show. */
final class PlanContent {
    /** Left free below the charts, so that the bar that a click on them brings up does not cover them. */
    private static final int PREVIEW_BAR_ROOM = 60;

    private final TrdaEditor editor;
    private final EditorSession session;
    private final Runnable refreshed;
    private final Previews previews;
    private final PlanStatus status;
    private final EmptyState empty;
    private final ScrolledComposite scroller;
    private final Label waiting;
    private final Composite answer;
    private final PlanSheet sheet;
    private final Composite alternatives;
    private final FrontCard front;
    private final BudgetCard budgets;
    private final Composite footer;
    private final PreviewBar previewBar;
    private final WhatIfBar whatIf;
    private Optional<PlanView> drawnPlan = Optional.empty();
    private Optional<PlanView> drawnPreview = Optional.empty();
    private long revision = -1;

    /**
     * @param page the part that scrolls
     * @param frame holds the page, and below it the controls that stay in view
     */
    PlanContent(TrdaEditor editor, EditorSession session, Composite page, Composite frame, Runnable refreshed) {
        this.editor = editor;
        this.session = session;
        this.refreshed = refreshed;
        scroller = (ScrolledComposite) page.getParent();
        ((GridLayout) page.getLayout()).marginBottom = PREVIEW_BAR_ROOM;
        previews = new Previews(page, session, this::refresh);
        status = new PlanStatus(page, editor, session);
        empty = new EmptyState(page);
        waiting = Parts.paragraph(page, "", Tone.MUTED, Fonts.NORMAL);
        answer = Parts.box(page, 1, Parts.GAP);
        sheet = new PlanSheet(answer, editor, session, previews::isActive, this::workHarder);
        alternatives = Columns.in(answer, ChartCard.WIDTH, 2);
        front = new FrontCard(alternatives, session, this::previewTradeOff, previews::adopt, this::discard);
        budgets = new BudgetCard(alternatives, session, this::previewBudget, previews::adopt, this::discard);
        footer = Parts.footer(frame);
        previewBar = new PreviewBar(footer, previews, this::discard);
        whatIf = new WhatIfBar(footer, session, this::previewSettings, this::discard);
        // A preview of the model as it was must not arrive, or be adopted, while another page is in front.
        session.onChange(page, previews::forget);
        // The frame's height, since the page's own changes as a preview comes and goes.
        frame.addListener(SWT.Resize, event -> {
            sheet.fit(frame.getSize());
            Forms.reflow(answer);
        });
    }

    Map<String, IAction> editActions() {
        return sheet.editActions();
    }

    void adopt() {
        previews.adopt();
    }

    void focusWhatIf() {
        whatIf.focus();
    }

    void commitDraft() throws InputException {
        if (footer.getVisible()) {
            whatIf.read().ifPresent(change -> session.edit(Messages.changeGoal, () -> change.accept(session.model())));
            discard();
        }
    }

    Optional<Draft.Preview> preview() {
        return previews.preview();
    }

    /** What Undo does in place of undoing the model: it takes back a preview. */
    Optional<Runnable> takeBack() {
        return previews.isActive() ? Optional.of(this::discard) : Optional.empty();
    }

    private void discard() {
        previews.forget();
        whatIf.reset();
        front.forgetChoice();
        refresh();
    }

    void refresh() {
        if (revision != session.revision()) {
            revision = session.revision();
            previews.forget();
            whatIf.reset();
            front.forgetChoice();
        }
        boolean plannable =
                !session.hasErrors() && Recording.nextPhase(session.model()).isPresent();
        Optional<PlanView> plan = session.plan();
        Optional<PlanView> preview = previews.plan();
        status.refresh(preview.isPresent());
        if (!session.isPlanPending() && !(isSame(plan, drawnPlan) && isSame(preview, drawnPreview))) {
            draw(plan, preview, plannable);
        }
        boolean hasAnswer = drawnPlan.isPresent() || drawnPreview.isPresent();
        Forms.setShown(answer, hasAnswer);
        Parts.say(waiting, !hasAnswer && session.isPlanPending() ? Messages.reading : "");
        if (hasAnswer || session.isPlanPending()) {
            empty.hide();
        } else {
            explainAbsence();
        }
        previewBar.refresh(plan);
        Forms.setShown(footer, plannable);

        Scrolling.keep(scroller, alternatives, () -> {
            footer.layout(true, true);
            footer.getParent().layout(true);
            refreshed.run();
        });
    }

    /** Comparing two plans of thousands of modules by value would cost more than it saves. */
    private static boolean isSame(Optional<PlanView> first, Optional<PlanView> second) {
        return first.isPresent() ? second.isPresent() && first.get() == second.get() : second.isEmpty();
    }

    private void draw(Optional<PlanView> plan, Optional<PlanView> preview, boolean plannable) {
        drawnPlan = plan;
        drawnPreview = preview;
        preview.or(() -> plan).ifPresent(shown -> sheet.show(shown, preview.isPresent()));
        sheet.fit(footer.getParent().getSize());
        Forms.setShown(alternatives, plannable && plan.isPresent());
        if (plannable && plan.isPresent()) {
            front.show(plan.get(), preview);
            budgets.show(plan.get(), preview);
        }
    }

    private void explainAbsence() {
        SystemModel model = session.model();
        int modules = Models.modules(model).size();
        if (modules == 0) {
            empty.show(
                    Messages.noModules,
                    Messages.noModulesHint,
                    Messages.goToSystem,
                    () -> editor.reveal(model.getStructure(), null));
        } else if (session.hasErrors()) {
            empty.show(
                    Messages.hasErrors,
                    Obstacles.listErrors(session),
                    Messages.goToError,
                    () -> Obstacles.showFirstError(editor, session));
        } else {
            String hint = NLS.bind(Messages.noPlanHint, WhatIf.BUDGET.text(model));
            empty.show(Messages.noPlan, hint, Messages.allocate, () -> Allocations.start(editor));
        }
    }

    private void previewSettings() {
        front.forgetChoice();
        try {
            whatIf.read().ifPresentOrElse(previews::preview, () -> {
                previews.forget();
                refresh();
            });
        } catch (InputException unusable) {
            previews.refuse(unusable.getMessage());
        }
    }

    private void workHarder() {
        whatIf.set(WhatIf.EFFORT, String.valueOf(Settings.EFFORT.choices().get(EffortKind.THOROUGH)));
    }

    private void previewBudget(long budget) {
        whatIf.set(WhatIf.BUDGET, Figures.hours(budget));
    }

    private void previewTradeOff(TradeOff tradeOff) {
        // Until the figures have caught up with an edit, the front belongs to the model as it was.
        if (!session.isPlanPending()) {
            whatIf.reset();
            previews.preview(tradeOff);
        }
    }
}
