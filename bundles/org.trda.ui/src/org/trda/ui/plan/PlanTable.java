package org.trda.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.text.Figures;
import org.trda.model.Block;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.planning.PlanView.PhaseRow;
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
    private static final double TINY_RELIABILITY = 0.001;

    /** A table with many more columns is slow to build, so neighbouring phases then share one. */
    private static final int MOST_PHASE_COLUMNS = 60;

    private final EditorSession session;
    private final Card card;
    private final Grid<Line> grid;
    private final CellEditing<Line> editing;

    /** A module, or one of the rows on the whole system. */
    private sealed interface Line {}

    private record ModuleLine(ModuleRow module) implements Line {}

    private enum Summary implements Line {
        HOURS,
        AVAILABLE,
        RELIABILITY,
        COST
    }

    PlanTable(Composite parent, EditorSession session) {
        this.session = session;
        card = new Card(parent, Messages.tableTitle, "");
        grid = new Grid<>(card.body(), Messages.tableTitle, VISIBLE_ROWS);
        editing = new CellEditing<>(session, grid, problem -> {});
        card.addLink(Messages.copyTable, grid::copyAll);
        grid.onSelect(() -> {
            if (grid.selected().orElse(Summary.HOURS) instanceof ModuleLine(ModuleRow row)) {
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
        List<Line> summaries = new ArrayList<>(List.of(Summary.values()));
        if (!plan.hasCosts()) {
            summaries.remove(Summary.COST);
        }
        grid.show(
                columns(plan),
                plan.modules().stream().<Line>map(ModuleLine::new).toList(),
                summaries);
        card.setCaption(caption(plan));
        followSelection();
    }

    private static String caption(PlanView plan) {
        List<String> sentences = new ArrayList<>();
        plan.modules().stream()
                .filter(ModuleRow::weakestLink)
                .forEach(module -> sentences.add(NLS.bind(Messages.weakestLink, module.name())));
        if (plan.modules().stream().mapToDouble(ModuleRow::totalHours).sum() > plan.hours() + 0.005) {
            sentences.add(Messages.sideBySide);
        }
        if (plan.closedPhases() > 0) {
            sentences.add(Messages.closedPhases);
        }
        return String.join(" ", sentences);
    }

    private static List<Column<Line>> columns(PlanView plan) {
        List<Column<Line>> columns = new ArrayList<>();
        columns.add(Column.words(Messages.module, "", PlanTable::name));
        int phases = plan.phases().size();
        int perColumn = Math.ceilDiv(phases, MOST_PHASE_COLUMNS);
        for (int first = 0; first < phases; first += perColumn) {
            columns.add(phaseColumn(plan, first, Math.min(phases, first + perColumn)));
        }
        columns.add(Column.numbers(Messages.total, Messages.totalMeaning, line -> switch (line) {
            case ModuleLine(ModuleRow module) -> Cell.amount(module.totalHours());
            case Summary.HOURS -> Cell.amount(plan.hours());
            case Summary.AVAILABLE -> Cell.amount(plan.budget());
            default -> Cell.EMPTY;
        }));
        columns.add(figure(
                Messages.reliability,
                Messages.moduleReliabilityMeaning,
                module -> Cell.reliability(module.logReliability()),
                Cell.reliability(plan.logReliability())));
        if (plan.hasCosts()) {
            columns.add(figure(
                    Messages.cost, Messages.moduleCostMeaning, module -> cost(module.cost()), cost(plan.cost())));
        }
        ColumnPrecision importance = new ColumnPrecision(
                plan.modules().stream().mapToDouble(module -> module.effect().importance()));

        columns.add(figure(
                Messages.importance,
                Messages.importanceMeaning,
                module -> importance.cell(module.effect().importance(), ""),
                Cell.EMPTY));
        columns.add(gainColumn(plan));
        return columns;
    }

    /** What an hour adds to a tiny reliability is tinier still, so it then shows as a share. */
    private static Column<Line> gainColumn(PlanView plan) {
        if (plan.logReliability() < Math.log(TINY_RELIABILITY)) {
            return figure(
                    Messages.hourGain,
                    Messages.hourShareMeaning,
                    module -> {
                        double share = Math.expm1(module.effect().hourLogGain());
                        return Cell.of(share, "+" + Figures.percent(share));
                    },
                    Cell.EMPTY);
        }
        ColumnPrecision gain = new ColumnPrecision(
                plan.modules().stream().mapToDouble(module -> module.effect().hourGain()));
        return figure(
                Messages.hourGain,
                Messages.hourGainMeaning,
                module -> gain.cell(module.effect().hourGain(), "+"),
                Cell.EMPTY);
    }

    private static Cell name(Line line) {
        return switch (line) {
            case ModuleLine(ModuleRow module) ->
                Cell.of(module.name()).shown(module.name() + (module.weakestLink() ? " ▲" : ""), Tone.BACKGROUND);
            case Summary.HOURS -> Cell.of(Messages.system);
            case Summary.AVAILABLE -> Cell.of(Messages.available);
            case Summary.RELIABILITY -> Cell.of(Messages.reliabilityAtEnd);
            case Summary.COST -> Cell.of(Messages.costAtEnd);
        };
    }

    private static Column<Line> phaseColumn(PlanView plan, int first, int end) {
        List<PhaseRow> phases = plan.phases().subList(first, end);
        PhaseRow last = phases.getLast();
        String name = phases.size() == 1 ? last.name() : NLS.bind(Messages.phaseRange, first + 1, end);
        double used = phases.stream().mapToDouble(PhaseRow::hours).sum();
        return Column.numbers(
                last.closed() ? name + " ✓" : name,
                last.closed() ? Messages.spentMeaning : Messages.plannedMeaning,
                line -> switch (line) {
                    case ModuleLine(ModuleRow module) ->
                        Cell.amount(module.hours().subList(first, end).stream()
                                .mapToDouble(Double::doubleValue)
                                .sum());
                    case Summary.HOURS -> Cell.amount(used);
                    case Summary.AVAILABLE -> Cell.amount(used - last.hours() + last.available());
                    case Summary.RELIABILITY -> Cell.reliability(last.logReliability());
                    case Summary.COST -> cost(last.cost());
                });
    }

    private static Column<Line> figure(
            String title, String meaning, Function<ModuleRow, Cell> ofModule, Cell ofSystem) {
        return Column.numbers(title, meaning, line -> switch (line) {
            case ModuleLine(ModuleRow module) -> ofModule.apply(module);
            case Summary.HOURS -> ofSystem;
            default -> Cell.EMPTY;
        });
    }

    private static Cell cost(double cost) {
        return Cell.of(cost, Figures.cost(cost));
    }
}
