package org.trda.exchange.log;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.trda.core.calendar.WorkCalendar;
import org.trda.core.calendar.WorkingWeek;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.rows.LogSheet;

/**
 * The failures of each module on each day, which become logs on a clock of test days. All modules share one calendar,
 * so each keeps its quiet days at the start and the end.
 */
final class DailyFailures {
    /** Testing that ran every day would have two in seven of its failures at weekends. */
    private static final double FEW_AT_WEEKENDS = 0.1;

    private static final int ENOUGH_TO_TELL = 10;

    private final LogSheet sheet;
    private final LogOptions options;
    private final LogOptions.Calendar calendar;
    private final WorkCalendar testDays;

    /** Whether a date ends an interval that began after the date before it. Else it is the day of some bugs. */
    private final boolean ofCounts;

    private final Map<String, NavigableMap<LocalDate, Integer>> byModule = new LinkedHashMap<>();
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private long inside;
    private long outside;
    private long atWeekends;
    private long onDaysOff;

    /** @param sheet the first of those that have the rows */
    DailyFailures(LogSheet sheet, LogOptions options) {
        this.sheet = sheet;
        this.options = options;
        calendar = options.calendar();
        testDays = calendar.testDays();
        ofCounts = sheet.layout().failures().isPresent();
    }

    /** Notes a day on which testing went on, as far as the log tells. */
    void reach(LocalDate day) {
        dates.add(day);
    }

    void add(List<String> modules, LocalDate day, int failures) throws InputException {
        reach(day);
        boolean covered = calendar.covers(day);
        for (String module : modules) {
            NavigableMap<LocalDate, Integer> byDay = byModule.computeIfAbsent(module, key -> new TreeMap<>());
            if (covered) {
                byDay.merge(day, failures, Integer::sum);
            }
        }
        inside += covered ? failures : 0;
        outside += covered ? 0 : failures;
        atWeekends += covered && !WorkingWeek.MONDAY_TO_FRIDAY.isWorkingDay(day) ? failures : 0;
        onDaysOff += covered && !testDays.isWorkingDay(day) ? failures : 0;
        if (inside > Integer.MAX_VALUE) {
            throw new InputException(sheet.place() + ": The log has too many failures to count.");
        }
    }

    LocalDate lastDate() {
        return dates.last();
    }

    Map<String, FailureLog> logs(List<String> warnings) throws InputException {
        double hoursPerDay = hoursPerDay();
        if (dates.isEmpty()) {
            throw new InputException(
                    List.of(sheet.place() + ": No row counts.", sheet.account().note()));
        }
        LocalDate from = calendar.from();
        LocalDate to = calendar.to();
        LocalDate first = from == null ? firstDay() : from;
        LocalDate last = to == null ? lastDate() : to;
        if (testDays.workingDays(first, last) == 0) {
            throw new InputException(sheet.place() + ": Testing cannot run from " + first + " to " + last
                    + (first.isAfter(last) ? "." : ": there is no working day (--working-days)."));
        }
        warn(first + " to " + last, warnings);
        Map<String, FailureLog> logs = new LinkedHashMap<>();
        byModule.forEach(
                (module, byDay) -> logs.put(module, log(byDay, first, last).scaled(hoursPerDay)));
        return logs;
    }

    private double hoursPerDay() throws InputException {
        Double hours = calendar.hoursPerDay();
        if (hours == null) {
            throw new InputException(sheet.place() + ": The log has dates, in "
                    + sheet.layout().clock().orElseThrow().label()
                    + ". Give the hours of test that a module gets per day (--hours-per-day).");
        }
        return hours;
    }

    private void warn(String span, List<String> warnings) {
        String place = sheet.place() + ": ";
        if (calendar.from() == null || calendar.to() == null) {
            warnings.add(place + "Took testing to run from " + span
                    + ", as the dates do. If it ran longer, give its first and last day (--from, --to).");
        }
        if (outside > 0 && options.phase() == null) {
            warnings.add(place + "Left out " + Figures.count(outside, "failure") + " outside " + span + ".");
        }
        if (!ofCounts && onDaysOff > 0) {
            warnings.add(place + "Counted " + Figures.count(onDaysOff, "failure")
                    + " of days without testing for the working day before.");
        }
        if (!ofCounts && calendar.week() == null && inside >= ENOUGH_TO_TELL && atWeekends < FEW_AT_WEEKENDS * inside) {
            warnings.add(place + "Took every day as a day of testing, though few bugs date from weekends."
                    + " To leave those out, give the working days (--working-days mon-fri).");
        }
    }

    /** The first of a series of counts is taken to cover as many days as the second. */
    private LocalDate firstDay() {
        LocalDate first = dates.first();
        LocalDate second = dates.higher(first);
        return ofCounts && second != null ? first.minusDays(ChronoUnit.DAYS.between(first, second) - 1) : first;
    }

    private FailureLog log(NavigableMap<LocalDate, Integer> byDay, LocalDate first, LocalDate last) {
        NavigableMap<Long, Integer> byEnd = new TreeMap<>();
        byDay.forEach(
                (day, failures) -> byEnd.merge(Math.max(1, testDays.workingDays(first, day)), failures, Integer::sum));
        List<Stretch> stretches = new ArrayList<>();
        long now = 0;
        for (Map.Entry<Long, Integer> day : byEnd.entrySet()) {
            long end = day.getKey();
            if (!ofCounts && end - 1 > now) {
                stretches.add(Stretch.counted(now, end - 1, 0));
                now = end - 1;
            }
            stretches.add(Stretch.counted(now, end, day.getValue()));
            now = end;
        }
        long all = testDays.workingDays(first, last);
        if (all > now) {
            stretches.add(Stretch.counted(now, all, 0));
        }
        return new FailureLog(stretches);
    }
}
