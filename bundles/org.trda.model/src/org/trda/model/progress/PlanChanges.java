package org.trda.model.progress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trda.core.estimation.Posterior;
import org.trda.core.growth.Growth;
import org.trda.core.text.Figures;
import org.trda.model.Allocation;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;

/** What the latest replanning changed in the open phases, and why. */
public final class PlanChanges {
    /** An estimate that moves by less than this factor is not worth a word. */
    private static final double NOTABLE = 1.15;

    /** One module's hours in the open phases, before and after, with the evidence in a sentence or two. */
    public record Change(String module, long hoursBefore, long hoursNow, String reason) {}

    private PlanChanges() {}

    /** The largest change first. Empty until the plan has been made anew after the latest closed phase. */
    public static List<Change> of(SystemModel model) {
        int closed = PhaseEdits.closedCount(model);
        Allocation allocation = model.getAllocation();
        if (closed == 0 || allocation == null || allocation.getClosedPhases() != closed) {
            return List.of();
        }
        List<Change> changes = new ArrayList<>();
        for (SoftwareModule module : Models.modules(model)) {
            long before = openHours(module.getPreviousHours(), closed);
            long now = openHours(module.getPlannedHours(), closed);
            if (!module.getPreviousHours().isEmpty() && now != before) {
                changes.add(new Change(module.getName(), before, now, reason(module, closed, before, now)));
            }
        }
        changes.sort(Comparator.comparingLong(change -> -Math.abs(change.hoursNow() - change.hoursBefore())));
        return changes;
    }

    private static long openHours(List<Long> hours, int closed) {
        return hours.stream().skip(closed).mapToLong(Long::longValue).sum();
    }

    private static String reason(SoftwareModule module, int phase, long before, long now) {
        double hours = Estimates.hoursInPhase(module, phase);
        long planned = Recording.plannedHours(module, phase);
        if (hours == 0) {
            return planned > 0
                    ? "Its " + Figures.count(planned, "hour") + " in phase " + phase + " went unused."
                    : "Not tested in phase " + phase + ". "
                            + (now > before && Estimates.log(module).end() == 0
                                    ? "These hours will put its estimate to a first test."
                                    : byComparison(now > before));
        }
        Posterior was = Estimates.posteriorUpTo(module, phase - 1);
        double end = Estimates.log(module).end();
        String evidence = Figures.count(Estimates.failuresInPhase(module, phase), "failure") + " in "
                + Figures.count(hours, "hour")
                + (Math.abs(hours - planned) > 0.1 * planned ? " (" + Figures.hours(planned) + " planned)" : "")
                + ", where " + rounded(was.estimate().expectedFailures(Math.max(0, end - hours), end))
                + " were expected. ";
        Posterior is = Estimates.posterior(module);
        return evidence
                + update(module, phase, was.estimate(), is.estimate())
                + consequence(
                        Estimates.planningCurve(module, was),
                        Estimates.planningCurve(module, is),
                        end + before,
                        now > before);
    }

    private static String update(SoftwareModule module, int phase, Growth was, Growth is) {
        double faultsBefore = Estimates.faultsUpTo(module, phase - 1);
        double faults = Estimates.faultsUpTo(module, phase);
        List<String> moves = new ArrayList<>();
        if (isNotable(faults / faultsBefore)) {
            moves.add("faults " + rounded(faultsBefore) + " to " + rounded(faults));
        }
        if (isNotable(is.b() / was.b())) {
            moves.add("hours to find half " + rounded(was.halfwayHours()) + " to " + rounded(is.halfwayHours()));
        }
        return moves.isEmpty() ? "" : "Estimate: " + String.join(", ", moves) + ". ";
    }

    /** Judges by the intensity at the end of the old plan, which is what the solver weighs. */
    private static String consequence(Growth was, Growth is, double oldEnd, boolean gained) {
        double risk = is.logReliability(oldEnd, 1) / was.logReliability(oldEnd, 1);
        if (isNotable(risk) && risk > 1 == gained) {
            return gained ? "It needs more testing than was thought." : "It needs less testing than was thought.";
        }
        return byComparison(gained);
    }

    private static String byComparison(boolean gained) {
        return gained ? "Hours now do more good here than elsewhere." : "Hours now do more good elsewhere.";
    }

    private static boolean isNotable(double factor) {
        return factor > NOTABLE || factor < 1 / NOTABLE;
    }

    private static String rounded(double value) {
        return value >= 10 ? Figures.hours(Math.rint(value)) : Figures.significant(value, 2);
    }
}
