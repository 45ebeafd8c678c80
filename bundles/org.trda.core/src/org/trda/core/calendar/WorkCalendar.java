package org.trda.core.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;

/** The days on which testers work: those of the working week that are not holidays. */
public record WorkCalendar(WorkingWeek week, Set<LocalDate> holidays) {
    private static final int WEEK = 7;

    /** A hundred years. Work that takes longer has no date. */
    private static final long MOST_DAYS = 36_525;

    /** Keeps hours that fill a day exactly, but for rounding, out of the next. */
    private static final double ROUNDING = 1e-9;

    public WorkCalendar {
        holidays = Set.copyOf(holidays);
    }

    public boolean isWorkingDay(LocalDate date) {
        return week.isWorkingDay(date) && !holidays.contains(date);
    }

    /** Counts both ends; 0 where the last day is before the first. */
    public long workingDays(LocalDate first, LocalDate last) {
        long days = Math.max(0, ChronoUnit.DAYS.between(first, last) + 1);
        long working = days / WEEK * week.days().size();
        for (int day = 0; day < days % WEEK; day++) {
            working += week.isWorkingDay(first.plusDays(day)) ? 1 : 0;
        }
        return working
                - holidays.stream()
                        .filter(day -> !day.isBefore(first) && !day.isAfter(last) && week.isWorkingDay(day))
                        .count();
    }

    /**
     * The working day on which so many hours are done, where the team starts on the first day.
     *
     * @param hoursPerDay of the whole team
     */
    public Optional<LocalDate> dayReached(LocalDate first, double hours, double hoursPerDay) {
        double needed = hours <= 0 ? 1 : Math.max(1, Math.ceil(hours / hoursPerDay - ROUNDING));
        long tooEarly = -1;
        long enough = Math.min(MOST_DAYS, ChronoUnit.DAYS.between(first, LocalDate.MAX));
        if (!(workingDays(first, first.plusDays(enough)) >= needed)) {
            return Optional.empty();
        }
        while (enough - tooEarly > 1) {
            long middle = (tooEarly + enough) / 2;
            if (workingDays(first, first.plusDays(middle)) >= needed) {
                enough = middle;
            } else {
                tooEarly = middle;
            }
        }
        return Optional.of(first.plusDays(enough));
    }
}
