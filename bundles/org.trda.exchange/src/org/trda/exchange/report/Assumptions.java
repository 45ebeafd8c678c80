package org.trda.exchange.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trda.core.growth.Growth;
import org.trda.core.problem.Goal;
import org.trda.core.structure.TimeRule;
import org.trda.core.text.Figures;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.Models;
import org.trda.model.planning.PlanView;
import org.trda.model.progress.Estimates;

/** What a plan rests on. */
final class Assumptions {
    private record Estimated(SoftwareModule module, Growth growth) {}

    private Assumptions() {}

    /** Sentences by their subject. */
    static Map<String, String> general(Report report) {
        PlanView plan = report.plan();
        Map<String, String> all = new LinkedHashMap<>();
        all.put("Goal", goal(plan.problem().goal()));
        all.put(
                "Budget",
                Figures.count(plan.budget(), "test hour") + " in "
                        + Figures.count(plan.phases().size(), "phase") + ". Hours that a phase leaves carry forward.");
        all.put(
                "Reliability",
                "The chance that the system runs for "
                        + Figures.count(plan.problem().missionTime(), "hour")
                        + " without failing. Modules are taken to fail independently, at the rate that testing has brought them to.");
        all.put(
                "Time rule",
                plan.problem().timeRule() == TimeRule.MAX
                        ? "Redundant modules are tested at the same time, so a parallel group takes the hours of its longest member."
                        : "Every module's hours count against the budget, also those of redundant modules.");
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

    private static String goal(Goal goal) {
        String target = Figures.exact(goal.target());
        String aim = switch (goal.objective()) {
            case RELIABILITY -> "The highest reliability within the budget";
            case COST -> "The lowest cost that reaches a reliability of " + target;
            case HOURS -> "The fewest hours that reach a reliability of " + target;
        };
        return aim + (goal.hasCostCap() ? ", at a cost of at most " + Figures.cost(goal.costCap()) : "") + ".";
    }

    /** With the current estimates. */
    static ReportTable modules(Report report) {
        List<Estimated> modules = Models.modules(report.model()).stream()
                .map(module -> new Estimated(module, Estimates.central(module)))
                .toList();
        return new ReportTable.Builder<>(modules)
                .column("Module", one -> one.module().getName())
                .column("Growth model", one -> curve(one.growth()))
                .column("Faults (a)", one -> Amount.number(one.growth().a()))
                .column("Detection rate (b)", one -> Amount.number(one.growth().b()))
                .column(
                        "Hours to find half",
                        one -> one.growth().a() > 0 ? Amount.number(one.growth().halfwayHours()) : "")
                .column("Uncertainty", one -> Amount.number(one.module().getUncertainty()))
                .optional("Cost (x, y, z)", one -> costTerm(one.module()))
                .optional(
                        "Hourly rate",
                        one -> one.module().getHourlyRate() > 0
                                ? Amount.cost(one.module().getHourlyRate())
                                : "")
                .optional("Conditions", one -> conditions(one.module()))
                .build();
    }

    private static String curve(Growth growth) {
        return growth.model().label()
                + growth.model()
                        .shape()
                        .map(shape -> ", " + shape.key() + " " + Figures.significant(growth.shape(), 3))
                        .orElse("");
    }

    private static String costTerm(SoftwareModule module) {
        return module.getX() == null
                ? ""
                : Figures.significant(module.getX(), 4) + ", " + Figures.significant(module.getY(), 4) + ", "
                        + Figures.significant(module.getZ(), 4);
    }

    private static String conditions(SoftwareModule module) {
        List<String> parts = new ArrayList<>();
        if (Estimates.hoursBeforePlan(module) > 0) {
            parts.add(Figures.hours(Estimates.hoursBeforePlan(module)) + " h tested before");
        }
        if (module.getMinHours() > 0) {
            parts.add("at least " + Figures.hours(module.getMinHours()) + " h");
        }
        if (module.getMaxHours() != null) {
            parts.add("at most " + Figures.hours(module.getMaxHours()) + " h");
        }
        if (module.getMinReliability() != null) {
            parts.add("reliability at least " + Figures.exact(module.getMinReliability()));
        }
        return String.join("; ", parts);
    }
}
