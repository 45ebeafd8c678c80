package org.trda.ui.progress;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.Schedule;
import org.trda.model.planning.Problems;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Recording;
import org.trda.ui.cards.Card;
import org.trda.ui.cards.Parts;
import org.trda.ui.cards.Scrolling;
import org.trda.ui.editor.Commands;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Forms;
import org.trda.ui.grid.CellEditing;
import org.trda.ui.grid.Grid;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;
import org.trda.ui.wizards.log.LogImportWizard;

/** One phase's results: entered while it is open, read once it is closed. */
final class PhaseCard {
    private static final int VISIBLE_ROWS = 14;

    private final EditorSession session;
    private final Card card;
    private final Link addNewFaults;
    private final Combo phases;
    private final Button fill;
    private final Button importResults;
    private final Button close;
    private final Button reopen;
    private final Grid<SoftwareModule> grid;
    private final CellEditing<SoftwareModule> editing;

    private final Label totals;
    private int closed = -1;
    private int phase;
    private String problem = "";
    private long revision;
    private boolean newFaultsWanted;

    /** @param chosen called when the user picks another phase */
    PhaseCard(Composite parent, EditorSession session, Runnable chosen) {
        this.session = session;
        card = new Card(parent, "", "");
        addNewFaults = card.addLink(Messages.addNewFaults, this::offerNewFaults);
        addNewFaults.setToolTipText(Messages.newFaultsMeaning);
        Composite buttons = Parts.row(card.body());
        phases = Parts.choice(buttons, Messages.phase);
        phases.addListener(SWT.Selection, event -> {
            choosePhase();
            chosen.run();
        });
        fill = Parts.button(buttons, Messages.fill, this::fillHours);
        fill.setToolTipText(Messages.fillMeaning);
        importResults = Parts.button(
                buttons, Messages.importResults, () -> LogImportWizard.openForPhase(parent.getShell(), session, phase));
        importResults.setToolTipText(Messages.importMeaning);
        close = Parts.button(buttons, Messages.close, this::closePhase);
        close.setFont(Fonts.BOLD.font());
        reopen = Parts.button(buttons, Messages.reopen, this::reopenPhase);

        grid = new Grid<>(card.body(), Messages.results, VISIBLE_ROWS);
        grid.actAsForm();
        grid.onSelect(() -> session.select(grid.selection()));

        editing = new CellEditing<>(session, grid, this::showProblem);
        totals = Parts.paragraph(card.body(), "", Tone.MUTED, Fonts.SMALL);
    }

    /** The number of the phase that shows. */
    int phase() {
        return phase;
    }

    Optional<SoftwareModule> module() {
        return grid.selected().or(() -> grid.rows().stream().findFirst());
    }

    Map<String, IAction> editActions() {
        return editing.editActions();
    }

    /** The commands that press the buttons, for those who work by keyboard. */
    List<IAction> commands() {
        return List.of(
                pressing("org.trda.ui.fillHours", fill),
                pressing("org.trda.ui.importResults", importResults),
                pressing("org.trda.ui.closePhase", close));
    }

    private static IAction pressing(String command, Button button) {
        return Commands.action(command, () -> {
            if (button.isVisible() && button.isEnabled()) {
                button.notifyListeners(SWT.Selection, new Event());
            }
        });
    }

    /** Returns false while the card is hidden. */
    boolean setFocus() {
        return Scrolling.focusInPlace(grid.table());
    }

    void refresh() {
        SystemModel model = session.model();
        if (revision != session.revision()) {
            revision = session.revision();
            problem = "";
        }
        int reachable =
                Math.min(PhaseEdits.closedCount(model) + 1, model.getPhases().size());
        if (closed != PhaseEdits.closedCount(model) || phase > reachable) {
            closed = PhaseEdits.closedCount(model);
            phase = reachable;
        }
        String[] names = IntStream.range(0, reachable)
                .mapToObj(index -> PhaseEdits.label(model, index) + (index < closed ? " ✓" : ""))
                .toArray(String[]::new);
        if (!Arrays.equals(names, phases.getItems())) {
            phases.setItems(names);
        }
        phases.select(phase - 1);
        boolean open = phase > closed;
        String days = Schedule.days(model, phase - 1)
                .map(dated -> NLS.bind(Messages.days, dated.first(), dated.last()))
                .orElse("");
        card.setTitle(NLS.bind(
                        open ? Messages.openTitle : Messages.closedTitle,
                        phase,
                        model.getPhases().size())
                + days);
        showProblem(problem);
        Parts.showInRow(fill, open);
        Parts.showInRow(importResults, open);
        Parts.showInRow(close, open);
        Parts.showInRow(reopen, !open);
        fill.setEnabled(!Recording.unrecorded(model, phase).isEmpty());
        List<SoftwareModule> modules = Models.modules(model);
        newFaultsWanted |=
                modules.stream().anyMatch(module -> !module.getNewFaults().isEmpty());
        Forms.setShown(addNewFaults, open && !newFaultsWanted);
        grid.show(EntryColumns.of(phase, open, newFaultsWanted), modules, List.of());
        followSelection();

        showTotals(modules);
    }

    void followSelection() {
        grid.select(new HashSet<>(session.selection())::contains);
    }

    private void choosePhase() {
        int wanted = phases.getSelectionIndex() + 1;
        if (editing.finish()) {
            phase = wanted;
        }
        refresh();
    }

    private void showTotals(List<SoftwareModule> modules) {
        if (session.hasErrors()) {
            Parts.say(totals, "");
            return;
        }
        Structure structure = Problems.structure(session.model());
        TimeRule rule = Problems.timeRule(session.model());
        double planned = rule.hours(structure, i -> Recording.plannedHours(modules.get(i), phase));
        double actual = rule.hours(structure, i -> Estimates.hoursInPhase(modules.get(i), phase));
        long failures = modules.stream()
                .mapToLong(module -> Estimates.failuresInPhase(module, phase))
                .sum();
        double worked = modules.stream()
                .mapToDouble(module -> Estimates.hoursInPhase(module, phase))
                .sum();
        String words =
                NLS.bind(Messages.totals, Figures.hours(actual), Figures.hours(planned), Figures.hours(failures));
        boolean sideBySide = !Figures.hours(worked).equals(Figures.hours(actual));
        Parts.say(totals, sideBySide ? NLS.bind(Messages.personHours, words, Figures.hours(worked)) : words);
    }

    /** A problem takes the place of the hint, so that the table stays where it is. */
    private void showProblem(String words) {
        problem = words;
        String closedHint = closed == session.model().getPhases().size() ? Messages.allClosedHint : Messages.closedHint;
        if (words.isEmpty()) {
            card.setCaption(phase > closed ? Messages.openHint : closedHint);
        } else {
            card.setCaption(words, Tone.ERROR);
        }
        Forms.reflow(totals);
    }

    private void fillHours() {
        if (editing.finish()) {
            session.edit(Messages.fill, () -> Recording.fillAsPlanned(session.model(), phase));
            // The failures are what is left to enter, and the button that had the focus is now disabled.
            grid.focus(EntryColumns.FAILURES);
        }
    }

    private void offerNewFaults() {
        if (editing.finish()) {
            newFaultsWanted = true;
            refresh();
            grid.focus(EntryColumns.NEW_FAULTS);
        }
    }

    private void closePhase() {
        if (!editing.finish() || !MissingEntries.accept(close.getShell(), session.model(), phase)) {
            return;
        }
        int number = phase;
        try {
            session.tryEdit(NLS.bind(Messages.closeUndo, number), () -> Recording.close(session.model(), number));
        } catch (InputException refused) {
            showProblem(refused.getMessage());
        }
    }

    private void reopenPhase() {
        int number = phase;
        session.edit(NLS.bind(Messages.reopenUndo, number), () -> Recording.reopen(session.model(), number));
    }
}
