package org.trda.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.trda.core.text.Figures;
import org.trda.model.Block;
import org.trda.model.GroupKind;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanView;
import org.trda.ui.editor.Actions;
import org.trda.ui.editor.Commands;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.structure.StructureActions;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;
import org.trda.ui.workspace.Pictures;

/** The diagram with all that works it: mouse, keys, actions, and the line beneath that says how the plan stands. */
final class DiagramPane {
    private final EditorSession session;
    private final DiagramCanvas canvas;
    private final Label status;
    private final InlineRename rename;
    private final StructureActions actions;
    private final DiagramMouse mouse;
    private final IAction zoomIn;
    private final IAction zoomOut;
    private final IAction zoomActual;
    private final IAction fit;
    private final IAction findWeakest;
    private final IAction savePicture;
    private final Runnable toDetails;

    /** @param toDetails moves the focus to the selection's fields */
    DiagramPane(Composite parent, EditorSession session, Runnable toDetails) {
        this.session = session;
        this.toDetails = toDetails;
        Composite pane = Theme.style(new Composite(parent, SWT.NONE), Tone.BACKGROUND, Tone.TEXT);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(0, 0, 0, 3)
                .spacing(0, 0)
                .applyTo(pane);
        canvas = new DiagramCanvas(pane, session);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        status = Theme.style(new Label(pane, SWT.WRAP), Tone.BACKGROUND, Tone.MUTED);
        status.setFont(Fonts.SMALL.font());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(8, 3)
                .hint(100, SWT.DEFAULT)
                .applyTo(status);
        rename = new InlineRename(canvas, session);
        actions = new StructureActions(session, rename::start).following(canvas);
        mouse = new DiagramMouse(canvas, session, actions, rename::start);
        zoomIn = Commands.action("org.trda.ui.zoomIn", "zoom-in", () -> canvas.zoomBy(1));
        zoomOut = Commands.action("org.trda.ui.zoomOut", "zoom-out", () -> canvas.zoomBy(-1));
        zoomActual = Commands.action("org.trda.ui.zoomActual", () -> canvas.zoomTo(1));
        fit = Commands.action("org.trda.ui.zoomToFit", "zoom-fit", canvas::fit);
        findWeakest = Commands.action("org.trda.ui.findWeakest", this::selectWeakest);
        savePicture = Commands.action(
                "org.trda.ui.savePicture",
                "export",
                () -> Pictures.save(
                        canvas.getShell(),
                        NLS.bind(Messages.pictureName, session.model().getName()),
                        () -> DiagramImage.of(canvas, session)));
        List<IAction> bound = new ArrayList<>(actions.ownActions());
        bound.addAll(List.of(zoomIn, zoomOut, zoomActual, fit, findWeakest));
        Commands.bind(canvas, Commands.DIAGRAM, bound);
        canvas.addListener(SWT.Paint, this::paint);
        canvas.addListener(SWT.KeyDown, this::press);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit = (event.detail
                                & (SWT.TRAVERSE_TAB_NEXT
                                        | SWT.TRAVERSE_TAB_PREVIOUS
                                        | SWT.TRAVERSE_PAGE_NEXT
                                        | SWT.TRAVERSE_PAGE_PREVIOUS))
                        != 0);
    }

    DiagramCanvas canvas() {
        return canvas;
    }

    IAction savePicture() {
        return savePicture;
    }

    void refresh() {
        canvas.refresh();
        int count = Models.modules(session.model()).size();
        String modules = count == 1 ? Messages.statusModule : NLS.bind(Messages.statusModules, Figures.hours(count));
        Optional<PlanView> plan = session.plan();
        savePicture.setEnabled(!canvas.isEmpty());
        findWeakest.setEnabled(plan.filter(PlanView::showsReliability).isPresent());
        if (canvas.isEmpty()) {
            say("", Tone.MUTED);
        } else if (session.hasErrors()) {
            say(NLS.bind(Messages.statusErrors, modules), Tone.ERROR);
        } else if (plan.isEmpty()) {
            say(session.isPlanPending() ? modules : NLS.bind(Messages.statusNoPlan, modules), Tone.MUTED);
        } else if (plan.get().outOfDate()) {
            say(NLS.bind(Messages.statusOutOfDate, modules), Tone.WARNING);
        } else if (!plan.get().showsReliability()) {
            say(NLS.bind(Messages.statusFaults, modules), Tone.MUTED);
        } else {
            say(
                    NLS.bind(
                            Messages.statusPlan,
                            modules,
                            Figures.reliability(plan.get().logReliability())),
                    Tone.MUTED);
        }
    }

    /** Scrolls to the selection, unless that would move a block from under the mouse. */
    void showSelection() {
        if (mouse.isPressed()) {
            canvas.redraw();
        } else {
            canvas.revealSelection();
        }
    }

    Map<String, IAction> editActions() {
        Map<String, IAction> byCommand = new HashMap<>(actions.editActions());
        byCommand.put(IWorkbenchCommandConstants.EDIT_SELECT_ALL, Actions.unlabelled(() -> {
            List<Block> all = Models.blocks(session.model());
            session.select(all.subList(1, all.size()).reversed());
        }));
        return byCommand;
    }

    void fillToolBar(IToolBarManager toolBar) {
        actions.fillToolBar(toolBar);
        toolBar.add(new Separator());
        List.of(zoomOut, zoomIn, fit).forEach(toolBar::add);
    }

    void fillMenu(IMenuManager menu) {
        actions.fillMenu(menu);
        List.of(findWeakest, zoomActual, fit, savePicture).forEach(menu::add);
        menu.add(new Separator());
    }

    private void selectWeakest() {
        canvas.figures()
                .ifPresent(figures -> session.select(Models.modules(session.model()).stream()
                        .filter(module -> figures.of(module)
                                .filter(BlockFigures.Entry::weakest)
                                .isPresent())
                        .toList()));
        canvas.revealSelection();
    }

    private void say(String words, Tone tone) {
        if (!words.equals(status.getText())) {
            Theme.style(status, Tone.BACKGROUND, tone).setText(words);
            status.requestLayout();
        }
    }

    private void paint(Event event) {
        event.gc.setAntialias(SWT.ON);
        Pen pen = new Pen(event.gc);
        if (canvas.isEmpty()) {
            EmptyState.paint(canvas, pen);
        } else {
            new DiagramPainter(canvas, session, event.gc).paint(event.getBounds());
            mouse.paint(pen);
        }
    }

    private void press(Event key) {
        if (key.keyCode == SWT.ESC && mouse.cancel()
                || new Navigation(canvas, session).press(key.keyCode, (key.stateMask & SWT.SHIFT) != 0)) {
            key.doit = false;
        } else if (key.character == SWT.CR && (key.stateMask & SWT.ALT) == 0) {
            (canvas.isEmpty() ? (Runnable) actions.add(GroupKind.SERIES)::run : toDetails).run();
        }
    }
}
