package org.trda.ui.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.trda.model.Block;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.editing.Pins;
import org.trda.model.planning.PlanColumn;
import org.trda.model.planning.PlanColumns;
import org.trda.model.planning.PlanTotal;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.ui.cards.Card;
import org.trda.ui.editor.Commands;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.editor.TrdaEditor;
import org.trda.ui.fields.Forms;
import org.trda.ui.grid.Cell;
import org.trda.ui.grid.CellEditing;
import org.trda.ui.grid.Column;
import org.trda.ui.grid.Grid;
import org.trda.ui.theme.Tone;

/** The hours of each module in each phase, which typing pins, with totals and with what each module means to the system. */
final class PlanTable {
    private static final int VISIBLE_ROWS = 20;

    /** A table with many more columns is slow to build, so neighbouring phases then share one. */
    static final int MOST_PHASE_COLUMNS = 60;

    private final EditorSession session;
    private final Card card;
    private final Link unpinAll;
    private final Grid<Line> grid;
    private final CellEditing<Line> editing;
    private final Pinning pinning;

    /** The number of the open phase whose hours a column holds. */
    private final Map<Column<Line>, Integer> pinnable = new IdentityHashMap<>();

    private String caption = "";
    private String problem = "";

    /** A module, or one of the rows on the whole system. */
    private sealed interface Line {}

    /** It stays equal from plan to plan, so that a new plan does not close the cell that is being typed in. */
    private record ModuleLine(SoftwareModule module) implements Line {}

    private record TotalLine(PlanTotal total) implements Line {}

    PlanTable(Composite parent, TrdaEditor editor, EditorSession session, BooleanSupplier previewing) {
        this.session = session;
        card = new Card(parent, Messages.tableTitle, "");
        grid = new Grid<>(card.body(), Messages.tableTitle, VISIBLE_ROWS);
        editing = new CellEditing<>(session, grid, this::showProblem);
        pinning = new Pinning(editor, session, parent, previewing, this::showProblem);
        unpinAll = card.addLink(Messages.unpinAll, pinning::clear);
        card.addLink(Messages.copyTable, grid::copyAll);
        IAction toggle = Commands.action("org.trda.ui.pin", this::togglePins);
        Commands.bind(grid.table(), Commands.TABLE, List.of(toggle));
        editing.block().addMenuItem(toggle);
        grid.onSelect(() -> {
            if (!selectedModules().isEmpty()) {
                session.select(selectedModules());
            }
        });
        session.onSelection(parent, this::followSelection);
        session.onChange(parent, () -> {
            showProblem("");
            grid.table().clearAll();
        });
    }

    Control control() {
        return card.body();
    }

    Map<String, IAction> editActions() {
        return editing.editActions();
    }

    void show(PlanView plan) {
        Map<String, SoftwareModule> byId = new HashMap<>();
        Models.modules(session.model()).forEach(module -> byId.put(module.getId(), module));
        SequencedMap<SoftwareModule, ModuleRow> rows = new LinkedHashMap<>();
        plan.modules()
                .forEach(row -> Optional.ofNullable(byId.get(row.id())).ifPresent(module -> rows.put(module, row)));
        grid.show(
                columns(plan, module -> Objects.requireNonNull(rows.get(module))),
                rows.keySet().stream().<Line>map(ModuleLine::new).toList(),
                PlanColumns.totals(plan).stream().<Line>map(TotalLine::new).toList());
        boolean pinned = Pins.count(session.model()) > 0;
        Forms.setShown(unpinAll, pinned);
        caption = caption(plan, pinned);
        showCaption();
        followSelection();
    }

    private List<SoftwareModule> selectedModules() {
        return grid.selection().stream()
                .filter(ModuleLine.class::isInstance)
                .map(line -> ((ModuleLine) line).module())
                .toList();
    }

    private void followSelection() {
        Set<Block> selected = new HashSet<>(session.selection());
        if (!selected.equals(new HashSet<>(selectedModules()))) {
            grid.select(line -> line instanceof ModuleLine(SoftwareModule module) && selected.contains(module));
        }
    }

    private void togglePins() {
        List<Integer> phases = grid.selectedColumns().stream()
                .filter(pinnable::containsKey)
                .map(pinnable::get)
                .toList();
        if (phases.isEmpty() || selectedModules().isEmpty()) {
            showProblem(Messages.nothingToPin);
        } else {
            pinning.toggle(selectedModules(), phases);
        }
    }

    private void showProblem(String words) {
        if (!words.equals(problem)) {
            problem = words;
            showCaption();
            Forms.reflow(grid.table());
        }
    }

    /** A problem takes the place of the caption, so that the table stays where it is. */
    private void showCaption() {
        card.setCaption(problem.isEmpty() ? caption : problem, problem.isEmpty() ? Tone.MUTED : Tone.ERROR);
    }

    private static String caption(PlanView plan, boolean pinned) {
        List<String> sentences = new ArrayList<>();
        if (pinned) {
            sentences.add(Messages.pinnedHint);
            plan.pinsSentence().ifPresent(sentences::add);
        } else if (plan.closedPhases() < plan.phases().size()) {
            sentences.add(Messages.pinHint);
        }
        plan.modules().stream()
                .filter(ModuleRow::weakestLink)
                .forEach(module -> sentences.add(NLS.bind(Messages.weakestLink, module.name())));
        return String.join(" ", sentences);
    }

    private List<Column<Line>> columns(PlanView plan, Function<SoftwareModule, ModuleRow> rows) {
        List<Column<Line>> columns = new ArrayList<>();
        pinnable.clear();
        columns.add(Column.words(Messages.module, "", line -> switch (line) {
            case ModuleLine(SoftwareModule module) -> name(rows.apply(module));
            case TotalLine(PlanTotal total) -> Cell.of(total.label());
        }));
        for (PlanColumn source : PlanColumns.of(plan, MOST_PHASE_COLUMNS)) {
            Function<Line, Cell> cells = line -> switch (line) {
                case ModuleLine(SoftwareModule module) -> Cell.of(source.cell().apply(rows.apply(module)));
                case TotalLine(PlanTotal total) -> Cell.of(source.total(total));
            };
            Column<Line> column = source.isText()
                    ? Column.words(source.title(), source.meaning(), cells)
                    : Column.numbers(source.title(), source.meaning(), cells);
            int index = source.phase().orElse(-1);
            columns.add(index >= plan.closedPhases() ? pinnable(column, index + 1, rows) : column);
        }
        return columns;
    }

    private Column<Line> pinnable(Column<Line> hours, int phase, Function<SoftwareModule, ModuleRow> rows) {
        Column<Line> column = hours.styled((line, cell) -> line instanceof ModuleLine(SoftwareModule module)
                        ? Pinning.cell(
                                module,
                                phase,
                                rows.apply(module).canBeTested(phase - 1) || cell.rank() > 0
                                        ? cell
                                        : cell.shown("–", Tone.SURFACE))
                        : cell)
                .editedBy((line, text) -> pinning.write(((ModuleLine) line).module(), phase, text));
        pinnable.put(column, phase);
        return column;
    }

    private static Cell name(ModuleRow module) {
        return Cell.of(module.name()).shown(module.name() + (module.weakestLink() ? " ▲" : ""), Tone.BACKGROUND);
    }
}
