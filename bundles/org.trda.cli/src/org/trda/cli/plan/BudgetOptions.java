package org.trda.cli.plan;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.cli.options.OptionValues;
import org.trda.cli.options.UsageException;
import org.trda.core.problem.Limits;
import org.trda.core.problem.Phases;
import org.trda.core.text.Figures;
import org.trda.model.SystemModel;
import org.trda.model.editing.PhaseEdits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that override a model's hours and phases. */
final class BudgetOptions {
    @Option(names = "--budget", paramLabel = "HOURS", description = "The test hours of all phases together.")
    private @Nullable String budget;

    @Option(
            names = "--phases",
            paramLabel = "N|H1,H2,...",
            description = "The number of equal phases, or the hours of each. Default for a table: 1.")
    private @Nullable String phases;

    @Mixin
    private DateOptions dateOptions = new DateOptions();

    /** Throws unless the options give the hours that this source, such as "A module table", lacks. */
    void requireHours(String source) throws UsageException {
        String phasesText = phases;
        if (!givesHours() && (phasesText == null || !phasesText.contains(","))) {
            throw new UsageException(source
                    + " has no budget. Give --budget HOURS, or --phases H1,H2,..., or --testers N with --phase-dates.");
        }
    }

    /** @param fresh whether the model has no phases of its own, since it was just made from a table or from code */
    void applyTo(SystemModel model, boolean fresh) throws UsageException {
        String phasesText = phases;
        boolean listed = phasesText != null && phasesText.contains(",");
        if (dateOptions.givesTesters() && (listed || budget != null)) {
            throw new UsageException("--testers gives the hours of each phase, so it cannot go with "
                    + (listed ? "a list of --phases." : "--budget."));
        }
        dateOptions.applyCalendarTo(model);
        int dated = dateOptions.dates().size() - 1;
        boolean datesMakePhases = phasesText == null
                && dated > PhaseEdits.closedCount(model)
                && (fresh || givesHours() && dated != model.getPhases().size());
        if (listed) {
            applyList(model, String.valueOf(phasesText), budget);
        } else {
            applyCount(model, datesMakePhases ? String.valueOf(dated) : phasesText, fresh);
        }
        long total = PhaseEdits.budget(model);
        dateOptions.applyDatesTo(model);
        if (datesMakePhases && !dateOptions.givesTesters()) {
            PhaseEdits.splitByWorkingDays(model, total);
        }
    }

    private boolean givesHours() {
        return budget != null || dateOptions.givesTesters();
    }

    private void applyCount(SystemModel model, @Nullable String phasesText, boolean fresh) throws UsageException {
        String budgetText = budget;
        long total = budgetText == null ? Phases.total(PhaseEdits.hours(model)) : hours("--budget", budgetText);
        if (budgetText != null && total < PhaseEdits.closedHours(model)) {
            throw new UsageException("--budget counts closed phases too, and those have "
                    + Figures.count(PhaseEdits.closedHours(model), "hour") + ".");
        }
        if (phasesText != null) {
            int least = PhaseEdits.closedCount(model) + 1;
            String option = least == 1 ? "--phases" : "--phases, which counts closed phases too,";
            PhaseEdits.splitEvenly(model, total, (int) OptionValues.whole(option, phasesText, least, Limits.PHASES));
        } else if (fresh) {
            PhaseEdits.splitEvenly(model, total, 1);
        } else if (budgetText != null) {
            PhaseEdits.setBudget(model, total);
        }
    }

    private static void applyList(SystemModel model, String list, @Nullable String budgetText) throws UsageException {
        List<Long> hours = new ArrayList<>();
        for (String part : list.split(",", -1)) {
            hours.add(hours("Each entry of --phases", part));
        }
        long total = Phases.total(hours);
        if (budgetText != null && hours("--budget", budgetText) != total) {
            throw new UsageException(
                    "--phases adds up to " + Figures.count(total, "hour") + ", but --budget is " + budgetText + ".");
        }
        if (hours.size() > Limits.PHASES || total > Limits.HOURS) {
            throw new UsageException("--phases may list at most " + Figures.count(Limits.PHASES, "phase") + " and "
                    + Figures.count(Limits.HOURS, "hour") + ".");
        }
        int closed = PhaseEdits.closedCount(model);
        List<Long> closedHours = PhaseEdits.hours(model).subList(0, closed);
        if (hours.size() <= closed || !hours.subList(0, closed).equals(closedHours)) {
            throw new UsageException("--phases must start with the hours of the closed phases, " + closedHours
                    + ", and add at least one more.");
        }
        PhaseEdits.setHours(model, hours);
    }

    private static long hours(String option, String text) throws UsageException {
        return OptionValues.whole(option, text, 0, Limits.HOURS);
    }
}
