package org.trda.model.planning;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.trda.core.calendar.Span;
import org.trda.core.calendar.Timeline;
import org.trda.core.calendar.Timetable;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.model.SystemModel;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.Schedule;
import org.trda.model.progress.Forecasts;

/**
 * When a plan is carried out. Phases are indices among all phases, closed ones included.
 *
 * @param days of every phase
 * @param work of the open phases
 * @param likelyDay the first on whose evening the target is reached with {@code chance}, which may lie past the plan's
 *     end; empty where there is no target, or no such day is in sight
 */
public record PlanDates(
        List<Schedule.Days> days,
        double hoursPerDay,
        int closedPhases,
        Timeline work,
        double chance,
        Optional<LocalDate> likelyDay) {

    /** Without a confidence, "likely" is more likely than not. */
    private static final double EVEN_CHANCE = 0.5;

    static Optional<PlanDates> of(SystemModel model, Problem problem, Plan plan) {
        List<Schedule.Days> days = Schedule.days(model);
        if (days.isEmpty()) {
            return Optional.empty();
        }
        int closed = PhaseEdits.closedCount(model);
        List<LocalDate> ends =
                days.stream().skip(closed).map(Schedule.Days::last).toList();
        LocalDate first = closed == 0
                ? days.getFirst().first()
                : days.get(closed - 1).last().plusDays(1);
        Timeline work = new Timeline(
                problem, plan, new Timetable(Schedule.calendar(model), first, ends, model.getHoursPerDay()));
        Double confidence = model.getConfidence();
        double chance = confidence == null ? EVEN_CHANCE : confidence;
        Optional<LocalDate> likely = Optional.empty();
        if (model.getTargetReliability() != null) {
            ToDoubleFunction<long[]> chanceOfTarget = Forecasts.chance(model, problem);
            likely = work.firstDay(totals -> chanceOfTarget.applyAsDouble(totals) >= chance);
        }
        return Optional.of(new PlanDates(days, model.getHoursPerDay(), closed, work, chance, likely));
    }

    /** The first and last day of work in a phase: all of a closed one; none of an open one that has no hours. */
    public Optional<Span> span(int phase) {
        return phase < closedPhases
                ? Optional.of(new Span(days.get(phase).first(), days.get(phase).last()))
                : work.span(phase - closedPhases);
    }

    /** The testers that a module takes while a phase is at work. */
    double testers(int module, int phase, double hours) {
        if (phase >= closedPhases) {
            return work.testers(module, phase - closedPhases);
        }
        return hours / (hoursPerDay * Math.max(1, days.get(phase).working()));
    }

    /** The last day of planned work. */
    public Optional<LocalDate> end() {
        return work.end();
    }

    public boolean isLikelyAfterTheEnd() {
        return likelyDay.isPresent() && end().filter(likelyDay.get()::isAfter).isPresent();
    }
}
