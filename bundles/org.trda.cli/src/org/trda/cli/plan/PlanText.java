package org.trda.cli.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.trda.cli.output.TextTable;
import org.trda.core.problem.Outcome;
import org.trda.core.solver.TradeOff;
import org.trda.core.text.Figures;
import org.trda.model.planning.PlanColumn;
import org.trda.model.planning.PlanColumns;
import org.trda.model.planning.PlanTotal;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.progress.PlanChanges.Change;

/** A plan for a person at a terminal: the sentences first, then modules by phase. */
final class PlanText {
    private static final String BREAK = System.lineSeparator();

    private PlanText() {}

    static String of(PlanView plan, List<Change> changes, FrontRows front) {
        StringBuilder text = new StringBuilder(plan.summary()).append(BREAK);
        plan.boundSentence().ifPresent(sentence -> text.append(sentence).append(BREAK));
        text.append(plan.forecastSentence())
                .append(BREAK)
                .append(BREAK)
                .append(planTable(plan).text());
        if (!changes.isEmpty()) {
            text.append(BREAK).append(changeTable(changes).text());
        }
        if (!front.tradeOffs().isEmpty()) {
            text.append(BREAK).append(frontTable(front).text());
        }
        return text.toString();
    }

    private static TextTable planTable(PlanView plan) {
        List<PlanColumn> columns = PlanColumns.of(plan);
        TextTable table = new TextTable(1, row("Module", columns, PlanColumn::title));
        for (ModuleRow module : plan.modules()) {
            List<String> cells = row(
                    module.name(),
                    columns,
                    column -> column.cell().apply(module).text());
            if (module.weakestLink()) {
                cells.add("weakest link");
            }
            table.add(cells);
        }
        table.rule();
        for (PlanTotal total : PlanColumns.totals(plan)) {
            table.add(row(total.label(), columns, column -> column.total(total).text()));
        }
        return table;
    }

    private static List<String> row(String label, List<PlanColumn> columns, Function<PlanColumn, String> cell) {
        List<String> cells = new ArrayList<>(List.of(label));
        columns.forEach(column -> cells.add(cell.apply(column)));
        return cells;
    }

    private static TextTable changeTable(List<Change> changes) {
        TextTable table = new TextTable(3, List.of("Replanned", "Hours to come", "Why"));
        for (Change change : changes) {
            String hours = Figures.hours(change.hoursBefore()) + " to " + Figures.hours(change.hoursNow());
            table.add(List.of(change.module(), hours, change.reason()));
        }
        return table;
    }

    private static TextTable frontTable(FrontRows front) {
        TextTable table = new TextTable(1, List.of("Trade-off", "Reliability", "Cost", "Hours"));
        int number = 0;
        for (TradeOff tradeOff : front.tradeOffs()) {
            Outcome outcome = tradeOff.outcome();
            number++;
            table.add(List.of(
                    String.valueOf(number),
                    Figures.reliability(outcome.logReliability()),
                    Figures.cost(outcome.cost()),
                    Figures.hours(front.hours(tradeOff))));
        }
        return table;
    }
}
