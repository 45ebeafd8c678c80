package org.trda.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.IAction;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.trda.model.Block;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanColumn;
import org.trda.model.planning.PlanColumns;
import org.trda.model.planning.PlanTotal;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.ui.cards.Card;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.grid.Cell;
import org.trda.ui.grid.CellEditing;
import org.trda.ui.grid.Column;
import org.trda.ui.grid.Grid;
import org.trda.ui.theme.Tone;

/** The hours of each module in each phase, with totals and with what each module means to the system. */
final class PlanTable {
    private static final int VISIBLE_ROWS = 20;

    /** A table with many more columns is slow to build, so neighbouring phases then share one. */
    private static final int MOST_PHASE_COLUMNS = 60;

    private final EditorSession session;
    private final Card card;
    private final Grid<Line> grid;
    private final CellEditing<Line> editing;

    /** A module, or one of the rows on the whole system. */
    private sealed interface Line {}

    private record ModuleLine(ModuleRow module) implements Line {}

    private record TotalLine(PlanTotal total) implements Line {}

    PlanTable(Composite parent, EditorSession session) {
        this.session = session;
        card = new Card(parent, Messages.tableTitle, "");
        grid = new Grid<>(card.body(), Messages.tableTitle, VISIBLE_ROWS);
        editing = new CellEditing<>(session, grid, problem -> {});
        card.addLink(Messages.copyTable, grid::copyAll);
        grid.onSelect(() -> {
            if (grid.selected().orElse(new TotalLine(PlanTotal.SYSTEM)) instanceof ModuleLine(ModuleRow row)) {
                session.select(Models.modules(session.model()).stream()
                        .filter(module -> row.id().equals(module.getId()))
                        .toList());
            }
        });
        session.onSelection(parent, this::followSelection);
    }

    private void followSelection() {
        List<String> ids =
                session.selection().stream().map(Block::getId).limit(2).toList();
        if (ids.size() == 1) {
            grid.select(line -> line instanceof ModuleLine(ModuleRow row) && ids.contains(row.id()));
        }
    }

    Map<String, IAction> editActions() {
        return editing.editActions();
    }

    void show(PlanView plan) {
        grid.show(
                columns(plan),
                plan.modules().stream().<Line>map(ModuleLine::new).toList(),
                PlanColumns.totals(plan).stream().<Line>map(TotalLine::new).toList());
        card.setCaption(caption(plan));
        followSelection();
    }

    private static String caption(PlanView plan) {
        List<String> sentences = new ArrayList<>();
        plan.modules().stream()
                .filter(ModuleRow::weakestLink)
                .forEach(module -> sentences.add(NLS.bind(Messages.weakestLink, module.name())));
        if (plan.sharesHours()) {
            sentences.add(Messages.sideBySide);
        }

        return String.join(" ", sentences);
    }

    private static List<Column<Line>> columns(PlanView plan) {
        List<Column<Line>> columns = new ArrayList<>();
        columns.add(Column.words(Messages.module, "", PlanTable::name));
        for (PlanColumn column : PlanColumns.of(plan, MOST_PHASE_COLUMNS)) {
            columns.add(Column.numbers(column.title(), column.meaning(), line -> switch (line) {
                case ModuleLine(ModuleRow module) -> Cell.of(column.cell().apply(module));
                case TotalLine(PlanTotal total) -> Cell.of(column.total(total));
            }));
        }
        return columns;
    }

    private static Cell name(Line line) {
        return switch (line) {
            case ModuleLine(ModuleRow module) ->
                Cell.of(module.name()).shown(module.name() + (module.weakestLink() ? " ▲" : ""), Tone.BACKGROUND);
            case TotalLine(PlanTotal total) -> Cell.of(total.label());
        };
    }
}
