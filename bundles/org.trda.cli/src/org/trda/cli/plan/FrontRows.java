package org.trda.cli.plan;

import java.util.ArrayList;
import java.util.List;
import org.trda.core.solver.TradeOff;
import org.trda.exchange.table.Csv;
import org.trda.model.planning.PlanView;

/** The trade-off plans, their hours counted like the plan's: with what closed phases spent. */
record FrontRows(PlanView plan, List<TradeOff> tradeOffs) {
    double hours(TradeOff tradeOff) {
        return plan.closedHours() + tradeOff.outcome().hours();
    }

    List<Double> moduleHours(TradeOff tradeOff) {
        long[] totals = tradeOff.totals();
        int closed = plan.closedPhases();
        List<Double> hours = new ArrayList<>();
        for (int i = 0; i < totals.length; i++) {
            List<Double> spent = plan.modules().get(i).hours().subList(0, closed);
            hours.add(
                    totals[i] + spent.stream().mapToDouble(Double::doubleValue).sum());
        }
        return hours;
    }

    /** A row for each plan, with a column for each module. */
    String csv() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(List.of("reliability", "cost", "hours")));
        if (plan.countsFaults()) {
            rows.getFirst().add("weighted faults left");
        }
        plan.modules().forEach(module -> rows.getFirst().add(module.name()));
        for (TradeOff tradeOff : tradeOffs) {
            rows.add(new ArrayList<>(
                    List.of(tradeOff.outcome().reliability(), tradeOff.outcome().cost(), hours(tradeOff))));
            if (plan.countsFaults()) {
                rows.getLast().add(tradeOff.outcome().risk());
            }
            rows.getLast().addAll(moduleHours(tradeOff));
        }
        return Csv.write(rows);
    }
}
