package org.trda.core.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.trda.core.text.InputException;

/** The days of the week on which testers work, at least one. Its text, such as "mon-wed,fri", reads back. */
public record WorkingWeek(Set<DayOfWeek> days) {
    public static final WorkingWeek ALL = new WorkingWeek(EnumSet.allOf(DayOfWeek.class));
    public static final WorkingWeek MONDAY_TO_FRIDAY =
            new WorkingWeek(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

    /** Two letters tell the days apart. */
    private static final int LEAST_LETTERS = 2;

    public WorkingWeek {
        if (days.isEmpty()) {
            throw new IllegalArgumentException("A week needs a working day");
        }
        days = Set.copyOf(days);
    }

    /** Reads "all", or a list of English days and ranges of days. A range may pass the weekend, as "sun-thu" does. */
    public static WorkingWeek parse(String text) throws InputException {
        String plain = text.strip().toUpperCase(Locale.ROOT).replaceAll("\\s*[-–]\\s*|\\s+TO\\s+", "-");
        if (plain.equals("ALL")) {
            return ALL;
        }
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String range : plain.split("[,;\\s]+", -1)) {
            String[] ends = range.split("-", 2);
            DayOfWeek last = day(ends[ends.length - 1], text);
            for (DayOfWeek day = day(ends[0], text); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return new WorkingWeek(days);
    }

    private static DayOfWeek day(String name, String text) throws InputException {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> name.length() >= LEAST_LETTERS && day.name().startsWith(name))
                .findAny()
                .orElseThrow(() -> new InputException("\"" + text
                        + "\" is not a list of working days. Write them as in mon-fri or mon,tue,thu, or write all."));
    }

    public boolean isWorkingDay(LocalDate date) {
        return days.contains(date.getDayOfWeek());
    }

    @Override
    public String toString() {
        List<String> ranges = new ArrayList<>();
        DayOfWeek[] week = DayOfWeek.values();
        for (int from = 0, to = 0; from < week.length; from = ++to) {
            if (days.contains(week[from])) {
                while (to + 1 < week.length && days.contains(week[to + 1])) {
                    to++;
                }
                ranges.add(name(week[from]) + (to > from ? "-" + name(week[to]) : ""));
            }
        }
        return equals(ALL) ? "all" : String.join(",", ranges);
    }

    private static String name(DayOfWeek day) {
        return day.name().substring(0, 3).toLowerCase(Locale.ROOT);
    }
}
