package org.trda.cli.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trda.cli.output.TextTable;
import org.trda.core.problem.Outcome;
import org.trda.core.solver.TradeOff;
import org.trda.core.text.Figures;
import org.trda.exchange.report.PlanTables;
import org.trda.exchange.report.ReportTable;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanColumn;
import org.trda.model.planning.PlanColumns;
import org.trda.model.planning.PlanTotal;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.progress.PlanChanges.Change;

/** A plan for a person at a terminal: what to expect, where the hours go, and then what stands behind it. */
final class PlanText {
    private static final String BREAK = System.lineSeparator();

    private PlanText() {}

    /** All but a missed target, which goes to standard error with the exit status. */
    static List<String> cautions(PlanView plan) {
        return plan.cautions().stream()
                .filter(caution -> !plan.shortfallSentence().equals(Optional.of(caution)))
                .toList();
    }

    static String of(PlanView plan, List<Change> changes, FrontRows front) {
        StringBuilder text = new StringBuilder(plan.summary()).append(BREAK);
        plan.details().stream()
                .filter(detail -> !plan.notes().contains(detail))
                .forEach(detail -> text.append(TextTable.printable(detail)).append(BREAK));
        cautions(plan)
                .forEach(caution -> text.append(BREAK)
                        .append("Caution: ")
                        .append(TextTable.printable(caution))
                        .append(BREAK));
        text.append(BREAK).append(planTable(plan).text());
        PlanColumns.effects(plan)
                .forEach(column ->
                        text.append(column.title() + ": " + column.meaning()).append(BREAK));
        if (plan.problem().hasPins()) {
            text.append(PlanColumn.PIN_MARK + " pinned").append(BREAK);
        }
        Stream.of(Optional.of(PlanTables.faults(plan)), PlanTables.schedule(plan), PlanTables.testers(plan))
                .flatMap(Optional::stream)
                .forEach(table -> text.append(BREAK).append(laidOut(table).text()));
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
        IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).isText())
                .forEach(column -> table.alignLeft(column + 1));
        for (ModuleRow module : plan.modules()) {
            List<String> cells =
                    row(module.name(), columns, column -> column.marked(module).text());
            if (module.showsNoGrowth() || module.weakestLink()) {
                cells.add(module.showsNoGrowth() ? "no end in sight" : "weakest link");
            }
            table.add(cells);
        }
        table.rule();
        for (PlanTotal total : PlanColumns.totals(plan)) {
            table.add(row(total.label(), columns, column -> column.total(total).text()));
        }
        return table;
    }

    private static TextTable laidOut(ReportTable source) {
        TextTable table = new TextTable(source.textColumns(), source.header());
        source.rows()
                .forEach(row -> table.add(row.stream().map(ReportTable::text).toList()));
        if (!source.footer().isEmpty()) {
            table.rule();
            table.add(source.footer().stream().map(ReportTable::text).toList());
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
        TextTable table =
                new TextTable(1, List.of("Trade-off", front.plan().measure(), "Cost", "Hours", "Proven within"));
        int number = 0;
        for (TradeOff tradeOff : front.tradeOffs()) {
            Outcome outcome = tradeOff.outcome();
            number++;
            table.add(List.of(
                    String.valueOf(number),
                    front.plan().countsFaults()
                            ? Figure.amount(outcome.risk()).text()
                            : Figures.reliability(outcome.logReliability()),
                    Figures.cost(outcome.cost()),
                    Figures.hours(front.hours(tradeOff)),
                    tradeOff.gap().isPresent()
                            ? Figure.gap(tradeOff.gap().getAsDouble()).text()
                            : ""));
        }
        return table;
    }
}
