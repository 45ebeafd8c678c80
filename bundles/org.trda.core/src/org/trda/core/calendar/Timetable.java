package org.trda.core.calendar;

import java.time.LocalDate;
import java.util.List;

/**
 * Phases with dates. Each starts on the day after the one before it ends.
 *
 * @param start the first day of the first phase
 * @param ends the last day of each phase, in rising order
 * @param hoursPerDay the test hours of one tester on a working day
 */
public record Timetable(WorkCalendar calendar, LocalDate start, List<LocalDate> ends, double hoursPerDay) {
    public Timetable {
        ends = List.copyOf(ends);
    }

    public LocalDate first(int phase) {
        return phase == 0 ? start : last(phase - 1).plusDays(1);
    }

    public LocalDate last(int phase) {
        return ends.get(phase);
    }

    public long workingDays(int phase) {
        return calendar.workingDays(first(phase), last(phase));
    }

    /** The phases from this one on. */
    public Timetable from(int phase) {
        return new Timetable(calendar, first(phase), ends.subList(phase, ends.size()), hoursPerDay);
    }
}
