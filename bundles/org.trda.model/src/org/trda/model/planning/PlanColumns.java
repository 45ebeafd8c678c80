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
        if (phases > 1) {
            columns.add(new PlanColumn(
                    "Total",
                    "The test hours of all phases.",
                    OptionalInt.empty(),
                    module -> Figure.hours(module.totalHours()),
                    Map.of(
                            PlanTotal.SYSTEM,
                            Figure.hours(plan.hours()),
                            PlanTotal.AVAILABLE,
                            Figure.hours(plan.budget()),
                            PlanTotal.PERSON_HOURS,
                            Figure.hours(plan.personHours()),
                            PlanTotal.FAULTS_FOUND,
                            Figure.amount(sum(plan.faults().byPhase(), 0, phases)))));
        }
        if (plan.showsReliability()) {
            columns.add(column(
                    "Reliability",
                    "The chance of running for the mission time without a failure, at the end of the plan.",
                    module -> Figure.reliability(module.logReliability()),
                    Figure.reliability(plan.logReliability())));
        }
        if (plan.hasCosts()) {
            columns.add(column(
                    "Cost",
                    "The cost at the end of the plan.",
                    module -> Figure.cost(module.cost()),
                    Figure.cost(plan.cost())));
        }
        columns.add(faults(plan, "Faults to find", "The faults that the open phases find", FaultCount::found));
        columns.add(faults(plan, "Faults left", "The faults that remain at the end of the plan", FaultCount::left));
        if (plan.weighsFaults()) {
            columns.add(faults(
                    plan,
                    "Weighted left",
                    "The faults left, each counted by its module's weight",
                    FaultCount::weightedLeft));
        }
        columns.addAll(effects(plan));
        if (plan.modules().stream().anyMatch(module -> !module.reason().isBlank())) {
            columns.add(new PlanColumn(
                    "Why",
                    "What in the code and its history gave the module its share of the faults.",
                    OptionalInt.empty(),
                    module -> Figure.words(module.reason()),
                    Map.of()));
        }
        return columns;
    }

    /** The rows below the modules that have something to show. */
    public static List<PlanTotal> totals(PlanView plan) {
        return Stream.of(PlanTotal.values())
                .filter(row -> switch (row) {
                    case COST -> plan.hasCosts();
                    case PERSON_HOURS -> plan.sharesHours();
                    case RELIABILITY -> plan.showsReliability();
                    case FAULTS_FOUND, FAULTS_LEFT -> plan.phases().size() > 1;
                    default -> true;
                })
                .toList();
    }

    private static PlanColumn phases(PlanView plan, int first, int end) {
        List<PhaseRow> phases = plan.phases().subList(first, end);
        PhaseRow last = phases.getLast();
        double used = phases.stream().mapToDouble(PhaseRow::hours).sum();
        String days = plan.dates()
                .map(dates -> " From " + dates.days().get(first).first() + " to "
                        + dates.days().get(end - 1).last() + ".")
                .orElse("");
        return new PlanColumn(
                (phases.size() == 1 ? last.name() : "Phases " + (first + 1) + " to " + end)
                        + (last.closed() ? " (spent)" : ""),
                (last.closed()
                                ? "The test hours that this closed phase really spent."
                                : "The test hours planned for this phase.")
                        + days,
                phases.size() == 1 ? OptionalInt.of(first) : OptionalInt.empty(),
                module -> Figure.hours(sum(module.hours(), first, end)),
                Map.of(
                        PlanTotal.SYSTEM, Figure.hours(used),
                        PlanTotal.AVAILABLE,
                                Figure.hours(
                                        plan.problem().carryOver()
                                                ? used - last.hours() + last.available()
                                                : phases.stream()
                                                        .mapToDouble(PhaseRow::available)
                                                        .sum()),
                        PlanTotal.PERSON_HOURS,
                                Figure.hours(phases.stream()
                                        .mapToDouble(PhaseRow::personHours)
                                        .sum()),
                        PlanTotal.FAULTS_FOUND, Figure.amount(sum(plan.faults().byPhase(), first, end)),
                        PlanTotal.FAULTS_LEFT,
                                end < plan.closedPhases()
                                        ? Figure.NONE
                                        : Figure.amount(plan.faults().leftAfter(end - 1)),
                        PlanTotal.RELIABILITY, Figure.reliability(last.logReliability()),
                        PlanTotal.COST, Figure.cost(last.cost())));
    }

    private static double sum(List<Double> byPhase, int first, int end) {
        return byPhase.subList(first, end).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private static PlanColumn faults(PlanView plan, String title, String meaning, ToDoubleFunction<FaultCount> count) {
        return column(
                title,
                meaning + ", " + plan.basis().sense() + ".",
                module -> Figure.amount(count.applyAsDouble(module.faults())),
                Figure.amount(count.applyAsDouble(plan.faults())));
    }

    private static PlanColumn faultsPerHour(PlanView plan) {
        return column(
                "+1 hour",
                "The " + (plan.weighsFaults() ? "weighted " : "")
                        + "faults that one more hour of test on this module would find.",
                alike(plan, ModuleRow::faultsPerHour, "+"),
                Figure.NONE);
    }

    /** What each module means to the goal. These titles need their meanings beside them. */
    public static List<PlanColumn> effects(PlanView plan) {
        if (plan.countsFaults()) {
            return List.of(faultsPerHour(plan));
        }
        return List.of(
                column(
                        "Importance",
                        "The chance that the whole system stands or falls with this module.",
                        alike(plan, module -> module.effect().importance(), ""),
                        Figure.NONE),
                column(
                        "Criticality",
                        "The share of the system's failures that a perfect module would prevent.",
                        module -> Figure.share(module.effect().criticality()),
                        Figure.NONE),
                gain(plan));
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
