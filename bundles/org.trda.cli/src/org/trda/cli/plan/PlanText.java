package org.trda.cli.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.trda.cli.output.TextTable;
import org.trda.core.problem.Outcome;
import org.trda.core.solver.TradeOff;
import org.trda.core.text.Figures;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.planning.PlanView.PhaseRow;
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
        List<String> header = phaseCells("Module", plan, phase -> phase.name() + (phase.closed() ? " (spent)" : ""));
        header.addAll(List.of("Total", "Reliability"));
        if (plan.hasCosts()) {
            header.add("Cost");
        }
        header.addAll(List.of("Importance", "+1 hour"));
        TextTable table = new TextTable(1, header);
        plan.modules().forEach(module -> table.add(moduleCells(module, plan)));
        table.rule();
        List<String> used = phaseCells("Hours used", plan, phase -> Figures.hours(phase.hours()));
        used.add(Figures.hours(plan.hours()));
        table.add(used);
        List<String> available = phaseCells("Available", plan, phase -> Figures.hours(phase.available()));
        available.add(Figures.hours(plan.budget()));
        table.add(available);
        table.add(phaseCells("Reliability", plan, phase -> Figures.reliability(phase.logReliability())));
        if (plan.hasCosts()) {
            table.add(phaseCells("Cost", plan, phase -> Figures.cost(phase.cost())));
        }
        return table;
    }

    private static List<String> phaseCells(String label, PlanView plan, Function<PhaseRow, String> cell) {
        List<String> cells = new ArrayList<>(List.of(label));
        plan.phases().forEach(phase -> cells.add(cell.apply(phase)));
        return cells;
    }

    private static List<String> moduleCells(ModuleRow module, PlanView plan) {
        List<String> cells = new ArrayList<>(List.of(module.name()));
        module.hours().forEach(hours -> cells.add(Figures.hours(hours)));
        cells.add(Figures.hours(module.totalHours()));
        cells.add(Figures.reliability(module.logReliability()));
        if (plan.hasCosts()) {
            cells.add(Figures.cost(module.cost()));
        }
        cells.add(Figures.significant(module.effect().importance(), 3));
        cells.add(Figures.significant(module.effect().hourGain(), 2));
        if (module.weakestLink()) {
            cells.add("weakest link");
        }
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
