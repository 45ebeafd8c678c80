package org.trda.core.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;

/**
 * A plan on the calendar. The team works at each phase's pace, which is its hours over its working days, and on all its
 * modules at once. So a phase with hours to spare ends early, and one that spends carried hours needs more testers.
 */
public final class Timeline {
    /** Past the plan's end, a date is sought up to this many times the length of all phases. Later is not in sight. */
    private static final int HORIZON = 10;

    private final Problem problem;
    private final Plan plan;
    private final Timetable timetable;

    /** By phase: the time that it spends, and the working days that this takes. */
    private final long[] spent;

    private final long[] days;

    /** @param timetable of the open phases; it is empty where all are closed */
    public Timeline(Problem problem, Plan plan, Timetable timetable) {
        this.problem = problem;
        this.plan = plan;
        this.timetable = timetable;
        spent = new long[Math.min(plan.phaseCount(), timetable.ends().size())];
        days = new long[spent.length];
        for (int phase = 0; phase < spent.length; phase++) {
            spent[phase] = problem.timeRule().hours(problem.structure(), plan.phase(phase));
            long own = Math.max(1, Math.max(spent[phase], problem.phaseHours().get(phase)));
            days[phase] = Math.ceilDiv(spent[phase] * Math.max(1, timetable.workingDays(phase)), own);
        }
    }

    /** The testers that a module keeps busy on each day of its {@link #span(int, int)}. */
    public double testers(int module, int phase) {
        return isBusy(phase) ? plan.hours(module, phase) / (timetable.hoursPerDay() * days[phase]) : 0;
    }

    private boolean isBusy(int phase) {
        return phase < days.length && days[phase] > 0;
    }

    /** From the first to the last day on which the phase tests anything; empty where it has no hours. */
    public Optional<Span> span(int phase) {
        return isBusy(phase) ? Optional.of(new Span(day(phase, 1), day(phase, days[phase]))) : Optional.empty();
    }

    public Optional<Span> span(int module, int phase) {
        return span(phase).filter(span -> plan.hours(module, phase) > 0);
    }

    /** A phase with no working day does its hours on its last day. */
    private LocalDate day(int phase, long number) {
        return timetable
                .calendar()
                .dayReached(timetable.first(phase), number, 1)
                .filter(day -> !day.isAfter(timetable.last(phase)))
                .orElse(timetable.last(phase));
    }

    /** The last day of testing; empty where the plan has no hours. */
    public Optional<LocalDate> end() {
        return IntStream.range(0, days.length).filter(this::isBusy).max().stream()
                .mapToObj(phase -> day(phase, days[phase]))
                .findAny();
    }

    /** Each module's planned hours up to the evening of a day. */
    public long[] hoursBy(LocalDate date) {
        long[] hours = new long[problem.modules().size()];
        for (int phase = 0; phase < days.length; phase++) {
            long done = date.isBefore(timetable.last(phase))
                    ? Math.min(days[phase], timetable.calendar().workingDays(timetable.first(phase), date))
                    : days[phase];
            for (int i = 0; i < hours.length && done > 0; i++) {
                hours[i] += plan.hours(i, phase) * done / days[phase];
            }
        }
        return hours;
    }

    /**
     * The first day on whose evening the planned hours so far pass a test, which more hours must never fail. Past the
     * plan's end the team goes on at the pace of its last phase, in the plan's proportions.
     *
     * @return empty where no such day is in sight
     */
    public Optional<LocalDate> firstDay(Predicate<long[]> reached) {
        LocalDate start = timetable.start();
        LocalDate end = end().orElse(start);
        long enough = ChronoUnit.DAYS.between(start, end);
        long tooEarly = -1;
        if (days.length == 0) {
            return Optional.empty();
        }
        if (!reached.test(hoursBy(end))) {
            tooEarly = enough;
            enough = HORIZON * (ChronoUnit.DAYS.between(start, timetable.ends().getLast()) + 1);
            if (!reached.test(goingOn(end, start.plusDays(enough)))) {
                return Optional.empty();
            }
        }
        while (enough - tooEarly > 1) {
            long middle = (tooEarly + enough) / 2;
            LocalDate day = start.plusDays(middle);
            if (reached.test(day.isAfter(end) ? goingOn(end, day) : hoursBy(day))) {
                enough = middle;
            } else {
                tooEarly = middle;
            }
        }
        return Optional.of(start.plusDays(enough));
    }

    /** Only modules that can still be tested in the last phase go on, and none past its most hours. */
    private long[] goingOn(LocalDate end, LocalDate date) {
        int last = days.length - 1;
        long[] totals = plan.totals();
        long[] shares = new long[totals.length];
        Arrays.setAll(shares, i -> problem.modules().get(i).phases().isInWindow(last) ? totals[i] : 0);
        double pace = (double) Math.max(spent[last], problem.phaseHours().get(last))
                / Math.max(1, timetable.workingDays(last));
        double times = pace
                * timetable.calendar().workingDays(end.plusDays(1), date)
                / Math.max(1, problem.timeRule().hours(problem.structure(), shares));
        for (int i = 0; i < totals.length; i++) {
            ModuleSpec module = problem.modules().get(i);
            totals[i] = Math.max(totals[i], Math.min(module.maxHours(), totals[i] + (long) (times * shares[i])));
        }
        return totals;
    }
}
