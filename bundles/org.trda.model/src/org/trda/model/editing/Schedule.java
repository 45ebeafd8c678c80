package org.trda.model.editing;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.calendar.WorkCalendar;
import org.trda.core.calendar.WorkingWeek;
import org.trda.core.text.InputException;
import org.trda.model.Phase;
import org.trda.model.SystemModel;

/**
 * Reads and changes the dates of the phases, and the hours that follow from their testers. A phase starts on the day
 * after the one before it ends. Phases are indices from 0.
 */
public final class Schedule {
    /** Keeps a product such as 0.7 × 10 × 10 from losing an hour. */
    private static final double ROUNDING = 1e-6;

    /** The days of a phase, both ends included. */
    public record Days(LocalDate first, LocalDate last, long working) {
        public boolean contains(LocalDate day) {
            return !day.isBefore(first) && !day.isAfter(last);
        }
    }

    private Schedule() {}

    /** Empty unless the text is an ISO date with a year of four digits. */
    public static Optional<LocalDate> date(@Nullable String text) {
        try {
            return text == null || !text.strip().matches("\\d{4}-.*")
                    ? Optional.empty()
                    : Optional.of(LocalDate.parse(text.strip()));
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }

    /** What cannot be read is left out here; validation names it. */
    public static WorkCalendar calendar(SystemModel model) {
        Set<LocalDate> holidays =
                model.getHolidays().stream().flatMap(day -> date(day).stream()).collect(Collectors.toSet());
        try {
            return new WorkCalendar(WorkingWeek.parse(String.valueOf(model.getWorkingDays())), holidays);
        } catch (InputException unreadable) {
            return new WorkCalendar(WorkingWeek.MONDAY_TO_FRIDAY, holidays);
        }
    }

    /** The days of every phase. Empty unless all have dates, in order. */
    public static List<Days> days(SystemModel model) {
        WorkCalendar calendar = calendar(model);
        List<Days> all = new ArrayList<>();
        for (int phase = 0; phase < model.getPhases().size(); phase++) {
            days(model, calendar, phase).ifPresent(all::add);
        }
        return all.size() == model.getPhases().size() ? all : List.of();
    }

    /** Empty unless the phase has a first day, and a last day that is not before it. */
    public static Optional<Days> days(SystemModel model, int phase) {
        return days(model, calendar(model), phase);
    }

    private static Optional<Days> days(SystemModel model, WorkCalendar calendar, int phase) {
        return firstDay(model, phase)
                .flatMap(first -> date(model.getPhases().get(phase).getEndDate())
                        .filter(last -> !last.isBefore(first))
                        .map(last -> new Days(first, last, calendar.workingDays(first, last))));
    }

    public static Optional<LocalDate> firstDay(SystemModel model, int phase) {
        return phase == 0
                ? date(model.getStartDate())
                : date(model.getPhases().get(phase - 1).getEndDate()).map(before -> before.plusDays(1));
    }

    /** @param dates the first day of phase 1, then the last day of each phase; none to drop the dates */
    public static void setDates(SystemModel model, List<LocalDate> dates) {
        model.setStartDate(dates.isEmpty() ? "" : dates.getFirst().toString());
        int number = 0;
        for (Phase phase : model.getPhases()) {
            number++;
            phase.setEndDate(dates.isEmpty() ? "" : dates.get(number).toString());
            if (dates.isEmpty()) {
                phase.setTesters(null);
            }
        }
        updateHours(model);
    }

    /** Gives each open phase that has testers and dates the hours that they work in it. */
    public static void updateHours(SystemModel model) {
        WorkCalendar calendar = calendar(model);
        for (int index = PhaseEdits.closedCount(model);
                index < model.getPhases().size();
                index++) {
            Phase phase = model.getPhases().get(index);
            Double testers = phase.getTesters();
            Optional<Days> days = days(model, calendar, index);
            if (testers != null && days.isPresent()) {
                double hours = testers * model.getHoursPerDay() * days.get().working() + ROUNDING;
                if (hours >= 0 && (long) hours != phase.getHours()) {
                    phase.setHours((long) hours);
                }
            }
        }
    }

    /** Adds a phase at the end. Where the last one has dates, it lasts as long. */
    static void append(SystemModel model, Phase phase) {
        if (!model.getPhases().isEmpty()) {
            days(model, model.getPhases().size() - 1)
                    .map(last -> last.last().plusDays(ChronoUnit.DAYS.between(last.first(), last.last()) + 1))
                    .ifPresent(end -> phase.setEndDate(end.toString()));
        }
        model.getPhases().add(phase);
    }

    /** Shares the working days up to this day evenly among the open phases, if there is one for each. */
    static void spreadOpenPhases(SystemModel model, LocalDate end) {
        int closed = PhaseEdits.closedCount(model);
        int open = model.getPhases().size() - closed;
        WorkCalendar calendar = calendar(model);
        LocalDate first = firstDay(model, closed).orElseThrow();
        long working = calendar.workingDays(first, end);
        for (int count = 1; count <= open && working >= open; count++) {
            LocalDate last = count == open
                    ? end
                    : calendar.dayReached(first, working * count / open, 1).orElse(end);
            Phase phase = model.getPhases().get(closed + count - 1);
            phase.setEndDate(last.toString());
            phase.setTesters(null);
        }
    }
}
