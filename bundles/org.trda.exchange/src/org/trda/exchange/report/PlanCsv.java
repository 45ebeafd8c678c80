package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.List;
import org.trda.exchange.table.Csv;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanView;
import org.trda.model.planning.PlanView.ModuleRow;

/** A plan as CSV for scripts: a header that no phase's name changes, a row for each module, and no totals. */
public final class PlanCsv {
    private PlanCsv() {}

    public static String of(PlanView plan) {
        List<Object> header = new ArrayList<>(List.of("subsystem", "module"));
        for (int phase = 1; phase <= plan.phases().size(); phase++) {
            header.add("phase " + phase);
        }
        header.addAll(List.of("hours", "reliability", "cost"));
        if (plan.countsFaults()) {
            header.addAll(List.of("faults found", "faults left"));
        }
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        for (ModuleRow module : plan.modules()) {
            List<Object> row = new ArrayList<>(List.of(module.group(), module.name()));
            row.addAll(module.hours());
            row.addAll(List.of(
                    module.totalHours(),
                    Figure.reliability(module.logReliability()).value(),
                    module.cost()));
            if (plan.countsFaults()) {
                row.addAll(List.of(module.faults().found(), module.faults().left()));
            }
            rows.add(row);
        }
        return Csv.write(rows);
    }
}
