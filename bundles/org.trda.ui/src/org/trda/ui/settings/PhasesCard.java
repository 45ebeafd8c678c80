package org.trda.ui.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.Phase;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.Schedule;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.PhaseParameters;
import org.trda.model.validation.Finding;
import org.trda.ui.cards.Card;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Forms;
import org.trda.ui.grid.Cell;
import org.trda.ui.grid.CellEditing;
import org.trda.ui.grid.Column;
import org.trda.ui.grid.Grid;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** The budget and its phases. Closed phases are locked. */
final class PhasesCard {
    private static final int VISIBLE_ROWS = 10;

    /** The columns that follow the phase's number and its state. */
    private static final int FIRST_PARAMETER = 2;

    private final EditorSession session;

    private final Grid<Phase> grid;
    private final CellEditing<Phase> editing;
    private final Label problem;
    private final Label hint;
    private final Button add;
    private final Button remove;
    private final Button split;
    private long revision = -1;

    PhasesCard(Composite parent, EditorSession session, SettingFields fields) {
        this.session = session;
        Composite body = new Card(parent, Messages.budgetTitle, "").body();
        fields.add(body, List.of(PhaseParameters.BUDGET, PhaseParameters.COUNT));
        grid = new Grid<>(body, Messages.budgetTitle, VISIBLE_ROWS);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, 100)
                .indent(0, 8)
                .applyTo(grid.table());
        grid.forbidSorting();
        grid.actAsForm();
        grid.lock(Phase::isClosed);
        grid.onSelect(this::enableButtons);
        problem = Parts.paragraph(body, "", Tone.ERROR, Fonts.SMALL);
        hint = Parts.paragraph(body, "", Tone.MUTED, Fonts.SMALL);
        editing = new CellEditing<>(session, grid, this::showProblem);
        Composite buttons = Parts.row(body);
        add = Parts.button(buttons, Messages.addPhase, this::addPhase);
        remove = Parts.button(buttons, Messages.removePhase, this::removePhase);
        split = Parts.button(buttons, Messages.splitEvenly, this::splitEvenly);
        fields.addFold(body, Messages.dates, PhaseParameters.CALENDAR.descriptors());
    }

    void refresh() {
        Parts.say(hint, hint());
        grid.show(columns(), List.copyOf(phases()), List.of());
        if (revision != session.revision()) {
            revision = session.revision();
            showProblem("");
        }
        enableButtons();
    }

    Map<String, IAction> editActions() {
        return editing.editActions();
    }

    void reveal(Phase phase, @Nullable EStructuralFeature feature) {
        Descriptor<Phase> parameter = parameters().stream()
                .filter(one -> one.feature() == feature)
                .findFirst()
                .orElse(PhaseParameters.HOURS);
        Forms.reveal(grid.table());
        grid.select(phase::equals);
        editing.edit(phases().indexOf(phase), FIRST_PARAMETER + parameters().indexOf(parameter));
    }

    private List<Phase> phases() {
        return session.model().getPhases();
    }

    /** Dates and testers show once they are used. */
    private List<Descriptor<Phase>> parameters() {
        boolean dated = !PhaseParameters.FIRST_DAY.isDefault(session.model())
                || phases().stream()
                        .anyMatch(phase -> !PhaseParameters.LAST_DAY.isDefault(phase)
                                || !PhaseParameters.TESTERS.isDefault(phase));
        return dated ? PhaseParameters.ALL : List.of(PhaseParameters.NAME, PhaseParameters.HOURS);
    }

    private List<Column<Phase>> columns() {
        List<Column<Phase>> columns = new ArrayList<>();
        columns.add(Column.words(Messages.phase, "", phase -> Cell.of(String.valueOf(phases().indexOf(phase) + 1))));
        columns.add(
                Column.words(Messages.state, "", phase -> Cell.of(phase.isClosed() ? Messages.closed : Messages.open)));
        for (Descriptor<Phase> parameter : parameters()) {
            Column<Phase> column = Column.of(parameter);
            columns.add(
                    parameter == PhaseParameters.HOURS
                            ? column.styled((phase, cell) -> Cell.amount(phase.getHours()))
                                    .editedBy(PhasesCard::setHours)
                            : column);
        }
        return columns;
    }

    private String hint() {
        List<Schedule.Days> days = Schedule.days(session.model());
        if (days.isEmpty()) {
            return Messages.phasesMeaning;
        }
        String working = days.stream()
                .limit(VISIBLE_ROWS)
                .map(phase -> Figures.hours(phase.working()))
                .collect(Collectors.joining(", "));
        return NLS.bind(Messages.datedMeaning, working + (days.size() > VISIBLE_ROWS ? ", …" : ""));
    }

    private static void setHours(Phase phase, String text) throws InputException {
        long hours = Numbers.parseWhole(text);
        if (hours < 0 || hours > Limits.HOURS) {
            throw new InputException(NLS.bind(Messages.badHours, Figures.hours(Limits.HOURS)));
        }
        PhaseParameters.HOURS.set(phase, hours);
    }

    private void showProblem(String refusal) {
        Optional<String> found = phases().stream()
                .flatMap(phase -> session.findings(phase).stream())
                .map(Finding::describe)
                .findFirst();
        Parts.say(problem, refusal.isEmpty() ? found.orElse("") : refusal);
        Forms.reflow(problem);
    }

    private void enableButtons() {
        add.setEnabled(phases().size() < Limits.PHASES);
        remove.setEnabled(phases().size() > 1 && !toRemove().isClosed());
        split.setEnabled(phases().size() - PhaseEdits.closedCount(session.model()) > 1);
    }

    private Phase toRemove() {
        return grid.selected().orElse(phases().getLast());
    }

    private void addPhase() {
        session.edit(Messages.addPhase, () -> {
            List<Long> hours = new ArrayList<>(PhaseEdits.hours(session.model()));
            hours.add(hours.isEmpty() ? 0 : hours.getLast());
            PhaseEdits.setHours(session.model(), hours);
        });
        grid.select(phases().getLast()::equals);
        enableButtons();
    }

    private void removePhase() {
        int index = phases().indexOf(toRemove());
        session.edit(Messages.removePhase, () -> PhaseEdits.remove(session.model(), index, index + 1));
    }

    private void splitEvenly() {
        session.edit(
                Messages.splitEvenly,
                () -> PhaseEdits.splitEvenly(session.model(), PhaseEdits.budget(session.model()), phases().size()));
    }
}
