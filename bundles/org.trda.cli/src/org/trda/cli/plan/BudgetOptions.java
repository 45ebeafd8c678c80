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

    /** A table has no hours of its own, so the options must give them. */
    void applyTo(SystemModel model, boolean fromTable) throws UsageException {
        String budgetText = budget;
        String phasesText = phases;
        if (phasesText != null && phasesText.contains(",")) {
            applyList(model, phasesText, budgetText);
            return;
        }
        if (fromTable && budgetText == null) {
            throw new UsageException("A module table has no budget. Give --budget HOURS, or --phases H1,H2,...");
        }
        long total = budgetText == null ? Phases.total(PhaseEdits.hours(model)) : hours("--budget", budgetText);
        if (budgetText != null && total < PhaseEdits.closedHours(model)) {
            throw new UsageException("--budget counts closed phases too, and those have "
                    + Figures.count(PhaseEdits.closedHours(model), "hour") + ".");
        }
        if (phasesText != null) {
            int least = PhaseEdits.closedCount(model) + 1;
            String option = least == 1 ? "--phases" : "--phases, which counts closed phases too,";
            PhaseEdits.splitEvenly(model, total, (int) OptionValues.whole(option, phasesText, least, Limits.PHASES));
        } else if (fromTable) {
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
