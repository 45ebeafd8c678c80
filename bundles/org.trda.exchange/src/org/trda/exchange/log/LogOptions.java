package org.trda.exchange.log;

import java.time.LocalDate;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Numbers;

/**
 * The user's answers to what a log may leave open. Each is null where the log itself should tell.
 *
 * @param hoursPerUnit the hours of test in one unit of a numeric clock; 1 if null
 * @param until where observation ended, on the log's own clock, if that was after its last row
 * @param phase the phase whose rows to take, where the log has a phase column
 */
public record LogOptions(
        Columns columns,
        Calendar calendar,
        @Nullable Double hoursPerUnit,
        @Nullable Double until,
        @Nullable Integer phase) {
    public static final LogOptions DETECT = new LogOptions(Columns.DETECT, Calendar.DETECT, null, null, null);

    private static final double LEAST = 1e-15;
    private static final double MOST = 1e15;

    /** Each column is given by its heading or its letter. */
    public record Columns(
            @Nullable String module,
            @Nullable String clock,
            @Nullable ClockKind clockKind,
            @Nullable String failures,
            @Nullable CountKind countKind) {
        public static final Columns DETECT = new Columns(null, null, null, null, null);
    }

    /** For a log of dates. The first and the last day of testing are by default those of the log. */
    public record Calendar(
            @Nullable Double hoursPerDay,
            @Nullable DateOrder order,
            @Nullable LocalDate from,
            @Nullable LocalDate to) {
        public static final Calendar DETECT = new Calendar(null, null, null, null);
    }

    /** Reads a typed number of hours, or a time. */
    public static double positive(String text) throws InputException {
        double value = Numbers.parse(text);
        if (value < LEAST || value > MOST) {
            throw new InputException(Cell.quote(text) + (value <= 0 ? " is not above 0." : " is out of range."));
        }
        return value;
    }

    public LogOptions forPhase(int number) {
        return new LogOptions(columns, calendar, hoursPerUnit, until, number);
    }
}
