package org.trda.model.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.model.planning.PlanView.ModuleRow;
import org.trda.model.planning.PlanView.PhaseRow;

/** The columns that follow a module's name, for the Plan page, the command line and the reports. */
public final class PlanColumns {

    private static final double TINY_RELIABILITY = 0.001;
    private static final int MOST_DECIMALS = 8;

    private PlanColumns() {}

    public static List<PlanColumn> of(PlanView plan) {
        return of(plan, Limits.PHASES);
    }

    /** @param mostPhaseColumns with more phases than this, neighbours share a column */
    public static List<PlanColumn> of(PlanView plan, int mostPhaseColumns) {
        List<PlanColumn> columns = new ArrayList<>();
        int phases = plan.phases().size();
        int perColumn = Math.ceilDiv(phases, mostPhaseColumns);
        for (int first = 0; first < phases; first += perColumn) {
            columns.add(phases(plan, first, Math.min(phases, first + perColumn)));
        }
        columns.add(new PlanColumn(
                "Total",
                "The test hours of all phases.",
                OptionalInt.empty(),
                module -> Figure.hours(module.totalHours()),
                Map.of(
                        PlanTotal.SYSTEM,
                        Figure.hours(plan.hours()),
                        PlanTotal.AVAILABLE,
                        Figure.hours(plan.budget()))));
        columns.add(column(
                "Reliability",
                "The chance of running for the mission time without a failure, at the end of the plan.",
                module -> Figure.reliability(module.logReliability()),
                Figure.reliability(plan.logReliability())));
        if (plan.hasCosts()) {
            columns.add(column(
                    "Cost",
                    "The cost at the end of the plan.",
                    module -> Figure.cost(module.cost()),
                    Figure.cost(plan.cost())));
        }
        columns.add(column(
                "Importance",
                "The chance that the whole system stands or falls with this module.",
                alike(plan, module -> module.effect().importance(), ""),
                Figure.NONE));
        columns.add(column(
                "Criticality",
                "The share of the system's failures that a perfect module would prevent.",
                module -> Figure.share(module.effect().criticality()),
                Figure.NONE));
        columns.add(gain(plan));
        return columns;
    }

    /** The rows below the modules that have something to show. */
    public static List<PlanTotal> totals(PlanView plan) {
        return Stream.of(PlanTotal.values())
                .filter(row -> row != PlanTotal.COST || plan.hasCosts())
                .toList();
    }

    private static PlanColumn phases(PlanView plan, int first, int end) {
        List<PhaseRow> phases = plan.phases().subList(first, end);
        PhaseRow last = phases.getLast();
        double used = phases.stream().mapToDouble(PhaseRow::hours).sum();
        return new PlanColumn(
                (phases.size() == 1 ? last.name() : "Phases " + (first + 1) + " to " + end)
                        + (last.closed() ? " (spent)" : ""),
                last.closed()
                        ? "The test hours that this closed phase really spent."
                        : "The test hours planned for this phase.",
                phases.size() == 1 ? OptionalInt.of(first) : OptionalInt.empty(),
                module -> Figure.hours(module.hours().subList(first, end).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum()),
                Map.of(
                        PlanTotal.SYSTEM, Figure.hours(used),
                        PlanTotal.AVAILABLE, Figure.hours(used - last.hours() + last.available()),
                        PlanTotal.RELIABILITY, Figure.reliability(last.logReliability()),
                        PlanTotal.COST, Figure.cost(last.cost())));
    }

    /** What an hour adds to a tiny reliability is tinier still, so it then shows as a share. */
    private static PlanColumn gain(PlanView plan) {
        if (plan.logReliability() >= Math.log(TINY_RELIABILITY)) {
            return column(
                    "+1 hour",
                    "What one more hour of test on this module would add to the system's reliability.",
                    alike(plan, module -> module.effect().hourGain(), "+"),
                    Figure.NONE);
        }
        return column(
                "+1 hour",
                "By how much one more hour of test on this module would raise the system's reliability, as a share of it.",
                module -> {
                    double share = Math.expm1(module.effect().hourLogGain());
                    return new Figure(Figure.Kind.SHARE, share, "+" + Figures.percent(share));
                },
                Figure.NONE);
    }

    /** Writes small figures to the decimals that give the largest two digits, so that the eye finds those that matter. */
    private static Function<ModuleRow, Figure> alike(PlanView plan, ToDoubleFunction<ModuleRow> figure, String sign) {
        double largest = plan.modules().stream().mapToDouble(figure).max().orElse(0);
        int decimals = largest > 0 ? Math.max(3, 1 - (int) Math.floor(Math.log10(largest))) : 3;
        return module -> {
            double value = figure.applyAsDouble(module);
            String text = value <= 0 ? "0" : "~0";
            if (value > 0 && value >= Math.pow(10, -decimals) / 2) {
                text = sign
                        + (decimals > MOST_DECIMALS
                                ? Figures.significant(value, 2)
                                : String.format(Locale.ROOT, "%." + decimals + "f", value));
            }
            return new Figure(Figure.Kind.NUMBER, value, text);
        };
    }

    private static PlanColumn column(String title, String meaning, Function<ModuleRow, Figure> cell, Figure ofSystem) {
        return new PlanColumn(title, meaning, OptionalInt.empty(), cell, Map.of(PlanTotal.SYSTEM, ofSystem));
    }
}
