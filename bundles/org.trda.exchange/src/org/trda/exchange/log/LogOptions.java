package org.trda.exchange.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.calendar.WorkCalendar;
import org.trda.core.calendar.WorkingWeek;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.columns.DateOrder;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.exchange.log.rows.Selection;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Numbers;

/**
 * The user's answers to what a log may leave open. Each is null where the log itself should tell.
 *
 * @param hoursPerUnit the hours of test in one unit of a numeric clock; if null, as its heading says, or else 1
 * @param until where observation ended, on the log's own clock, if that was after its last row
 * @param phase the phase whose results the log gives
 */
public record LogOptions(
        Columns columns,
        Calendar calendar,
        Selection selection,
        ComponentMap components,
        @Nullable Double hoursPerUnit,
        @Nullable Double until,
        @Nullable Phase phase) {
    public static final LogOptions DETECT =
            new LogOptions(Columns.DETECT, Calendar.DETECT, Selection.BUGS, ComponentMap.EMPTY, null, null, null);

    private static final double LEAST = 1e-15;
    private static final double MOST = 1e15;

    /**
     * For a log of dates. The first and the last day of testing are by default those of the log.
     *
     * @param week the days that count as test days; all if null
     */
    public record Calendar(
            @Nullable Double hoursPerDay,
            @Nullable DateOrder order,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            @Nullable WorkingWeek week,
            Set<LocalDate> holidays) {
        public static final Calendar DETECT = new Calendar(null, null, null, null);

        public Calendar(
                @Nullable Double hoursPerDay,
                @Nullable DateOrder order,
                @Nullable LocalDate from,
                @Nullable LocalDate to) {
            this(hoursPerDay, order, from, to, null, Set.of());
        }

        public Calendar between(@Nullable LocalDate first, @Nullable LocalDate last) {
            return new Calendar(hoursPerDay, order, first, last, week, holidays);
        }

        public Calendar on(@Nullable WorkingWeek days, Set<LocalDate> without) {
            return new Calendar(hoursPerDay, order, from, to, days, without);
        }

        public WorkCalendar testDays() {
            WorkingWeek days = week;
            return new WorkCalendar(days == null ? WorkingWeek.ALL : days, holidays);
        }

        boolean covers(LocalDate day) {
            LocalDate first = from;
            LocalDate last = to;
            return (first == null || !day.isBefore(first)) && (last == null || !day.isAfter(last));
        }
    }

    /**
     * A phase, from 1.
     *
     * @param untested the modules that had no hours in it, so that no failure can be theirs
     */
    public record Phase(int number, Set<String> untested) {}

    /** Reads a typed number of hours, or a time. */
    public static double positive(String text) throws InputException {
        double value = Numbers.parse(text);
        if (value < LEAST || value > MOST) {
            throw new InputException(Cell.quote(text) + (value <= 0 ? " is not above 0." : " is out of range."));
        }
        return value;
    }

    /** The columns that they name. */
    public List<String> namedColumns() {
        List<String> named = new ArrayList<>();
        for (String name : new @Nullable String[] {columns.module(), columns.clock(), columns.failures()}) {
            if (name != null) {
                named.add(name);
            }
        }
        selection.conditions().forEach(condition -> named.add(condition.column()));
        return named;
    }

    public LogOptions with(Columns other) {
        return new LogOptions(other, calendar, selection, components, hoursPerUnit, until, phase);
    }

    public LogOptions with(Calendar other) {
        return new LogOptions(columns, other, selection, components, hoursPerUnit, until, phase);
    }

    public LogOptions with(Selection other) {
        return new LogOptions(columns, calendar, other, components, hoursPerUnit, until, phase);
    }

    public LogOptions with(ComponentMap other) {
        return new LogOptions(columns, calendar, selection, other, hoursPerUnit, until, phase);
    }

    public LogOptions withClock(@Nullable Double hoursInUnit, @Nullable Double end) {
        return new LogOptions(columns, calendar, selection, components, hoursInUnit, end, phase);
    }

    public LogOptions forPhase(int number) {
        return forPhase(new Phase(number, Set.of()));
    }

    public LogOptions forPhase(Phase other) {
        return new LogOptions(columns, calendar, selection, components, hoursPerUnit, until, other);
    }

    /** The hours of test in one unit of a numeric clock; empty where nothing says. */
    OptionalDouble hoursPerUnitOf(LogColumn clock) {
        Double given = hoursPerUnit;
        if (given != null) {
            return OptionalDouble.of(given);
        }
        return clock.unit()
                .map(unit -> unit.hours(
                        calendar.hoursPerDay(),
                        calendar.testDays().week().days().size()))
                .orElse(OptionalDouble.empty());
    }
}
