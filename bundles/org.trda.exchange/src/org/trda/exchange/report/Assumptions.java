package org.trda.exchange.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.trda.core.growth.Growth;
import org.trda.core.problem.Goal;
import org.trda.core.structure.TimeRule;
import org.trda.core.text.Figures;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.editing.Schedule;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.ModuleParameters;
import org.trda.model.parameters.PhaseParameters;
import org.trda.model.parameters.Settings;
import org.trda.model.planning.Figure;
import org.trda.model.planning.PlanView;
import org.trda.model.progress.Estimation;

/** What a plan rests on. */
final class Assumptions {
    private record Estimated(SoftwareModule module, Growth growth) {}

    private static final Set<Descriptor<SoftwareModule>> SHOWN_FIRST = Set.of(
            ModuleParameters.FAULTS, ModuleParameters.RATE, ModuleParameters.SHAPE, ModuleParameters.UNCERTAINTY);

    private Assumptions() {}

    /** Sentences by their subject. */
    static Map<String, String> general(Report report) {
        PlanView plan = report.plan();
        Map<String, String> all = new LinkedHashMap<>();
        all.put("Goal", goal(plan));
        all.put(
                "Budget",
                Figures.count(plan.budget(), "test hour") + " in "
                        + Figures.count(plan.phases().size(), "phase") + ". Hours that a phase leaves "
                        + (plan.problem().carryOver() ? "carry forward." : "are lost."));
        if (plan.dates().isPresent()) {
            all.put(
                    PhaseParameters.WORKING_DAYS.label(),
                    Schedule.calendar(report.model()).week()
                            + (report.model().getHolidays().isEmpty()
                                    ? ""
                                    : ", but not " + PhaseParameters.HOLIDAYS.text(report.model()))
                            + ".");
        }
        if (plan.showsReliability()) {
            all.put(
                    "Reliability",
                    "The chance that the system runs for "
                            + Figures.count(plan.problem().missionTime(), "hour")
                            + " without failing. Modules are taken to fail independently, at the rate that testing has brought them to.");
        }
        if (Models.blocks(report.model()).stream()
                .anyMatch(block -> block instanceof Group group && group.getKind() == GroupKind.PARALLEL)) {
            all.put(
                    Settings.TIME_RULE.label(),
                    plan.problem().timeRule() == TimeRule.MAX
                            ? "Redundant modules are tested at the same time, so a parallel group takes the hours of its longest member."
                            : "Every module's hours count against the budget, also those of redundant modules.");
        }
        Settings.LAST_RELEASE.descriptors().stream()
                .filter(figure -> !figure.isDefault(report.model()))
                .map(figure -> figure.label() + ": " + figure.text(report.model()) + ".")
                .forEach(figure ->
                        all.merge(Settings.LAST_RELEASE.title(), figure, (earlier, next) -> earlier + " " + next));
        if (plan.hasCosts()) {
            all.put(
                    "Cost",
                    "The sum over all modules of x·exp(y·r − z), where r is the module's reliability, plus its"
                            + " hourly rate times its hours.");
        }
        boolean observed = Models.modules(report.model()).stream()
                .anyMatch(module -> !module.getObservations().isEmpty());
        all.put(
                "Estimates",
                (observed
                                ? "Faults and detection rates are first estimates, updated with the failures recorded so far."
                                : "Faults and detection rates are first estimates; no recorded failures have corrected them yet.")
                        + " A module's uncertainty is the standard deviation of their logarithms at first: 0.7 is a factor of two.");
        all.put("Solver", plan.solver());
        return all;
    }

    private static String goal(PlanView plan) {
        Goal goal = plan.problem().goal();
        String target = Figures.exact(goal.target());
        String aim = switch (goal.objective()) {
            case RELIABILITY -> "The highest reliability within the budget";
            case COST -> "The lowest cost that reaches a reliability of " + target;
            case HOURS -> "The fewest hours that reach a reliability of " + target;
            case FAULTS ->
                "The fewest faults left" + (plan.weighsFaults() ? ", each counted by its module's weight" : "");
        };
        OptionalDouble confidence = plan.basis().confidence();
        return aim + (confidence.isPresent() ? ", with a chance of " + Figures.percent(confidence.getAsDouble()) : "")
                + (goal.hasCostCap() ? ", at a cost of at most " + Figures.cost(goal.costCap()) : "") + ".";
    }

    /** With the current estimates. */
    static ReportTable modules(Report report) {
        Estimation estimation = Estimation.of(report.model());
        List<Estimated> modules = Models.modules(report.model()).stream()
                .map(module -> new Estimated(module, estimation.central(module)))
                .toList();
        ReportTable.Builder<Estimated> table = new ReportTable.Builder<>(modules)
                .column("Module", one -> one.module().getName())
                .column(ModuleParameters.GROWTH_MODEL.label(), one -> curve(one.growth()))
                .column(
                        ModuleParameters.FAULTS.label(),
                        one -> Figure.number(one.growth().a()))
                .column(
                        ModuleParameters.RATE.label(),
                        one -> Figure.number(one.growth().b()))
                .column(
                        ModuleParameters.HALF.label(),
                        one -> one.growth().a() > 0 ? Figure.number(one.growth().halfwayHours()) : "");
        table.column(
                ModuleParameters.UNCERTAINTY.label(),
                one -> Figure.number(one.module().getUncertainty()));
        for (Descriptor<SoftwareModule> parameter : ModuleParameters.ALL) {
            if (parameter.isStored() && parameter.type().isNumeric() && !SHOWN_FIRST.contains(parameter)) {
                table.optional(parameter.label(), one -> given(parameter, one.module()));
            }
        }
        return table.build();
    }

    private static Object given(Descriptor<SoftwareModule> parameter, SoftwareModule module) {
        return module.eIsSet(parameter.feature()) && parameter.get(module) instanceof Number number
                ? new Figure(Figure.Kind.NUMBER, number.doubleValue(), Figures.number(number.doubleValue()))
                : "";
    }

    private static String curve(Growth growth) {
        return growth.model().label()
                + growth.model()
                        .shape()
                        .map(shape -> ", " + shape.key() + " " + Figures.significant(growth.shape(), 3))
                        .orElse("");
    }
}
