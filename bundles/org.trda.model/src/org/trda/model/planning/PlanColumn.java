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

    public static final String PIN_MARK = "*";

    /** Whether its cells are words, to be set to the left. Only such a column has no totals at all. */
    public boolean isText() {
        return totals.isEmpty();
    }

    public Figure total(PlanTotal row) {
        return totals.getOrDefault(row, Figure.NONE);
    }

    /** The cell for print, where a star marks a pin, and a dash a phase in which the module cannot be tested. */
    public Figure marked(ModuleRow module) {
        Figure figure = cell.apply(module);
        if (phase.isEmpty()) {
            return figure;
        }
        if (module.isPinned(phase.getAsInt())) {
            return new Figure(figure.kind(), figure.number(), PIN_MARK + figure.text());
        }
        return figure.number() > 0 || module.canBeTested(phase.getAsInt()) ? figure : new Figure(figure.kind(), 0, "–");
    }
}
