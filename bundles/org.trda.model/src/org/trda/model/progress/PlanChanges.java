package org.trda.model.progress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trda.model.Allocation;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;

/** What the latest replanning changed in the open phases, and why. */
public final class PlanChanges {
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
        List<SoftwareModule> modules = Models.modules(model);
        long[] shifts = modules.stream()
                .mapToLong(module ->
                        openHours(module.getPlannedHours(), closed) - openHours(module.getPreviousHours(), closed))
                .toArray();
        Reasons reasons = new Reasons(model, closed, shifts);
        List<Change> changes = new ArrayList<>();
        for (SoftwareModule module : modules) {
            long before = openHours(module.getPreviousHours(), closed);
            long now = openHours(module.getPlannedHours(), closed);
            if (!module.getPreviousHours().isEmpty() && now != before) {
                changes.add(new Change(module.getName(), before, now, reasons.of(module, before, now)));
            }
        }
        changes.sort(Comparator.comparingLong(change -> -Math.abs(change.hoursNow() - change.hoursBefore())));
        return changes;
    }

    private static long openHours(List<Long> hours, int closed) {
        return hours.stream().skip(closed).mapToLong(Long::longValue).sum();
    }
}
