package org.trda.model.planning;

import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.trda.model.planning.PlanView.ModuleRow;

/**
 * A column of a plan's table.
 *
 * @param meaning a sentence for those who do not know the title
 * @param phase the index of the phase, where the column holds the hours of exactly one
 */
public record PlanColumn(
        String title,
        String meaning,
        OptionalInt phase,
        Function<ModuleRow, Figure> cell,
        Map<PlanTotal, Figure> totals) {

    public Figure total(PlanTotal row) {
        return totals.getOrDefault(row, Figure.NONE);
    }
}
