package org.trda.exchange.log.columns;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trda.core.text.InputException;

/**
 * Which columns of a log are read, and as what.
 *
 * @param clock absent where each row is an interval of one unit
 * @param failures absent where each row is one failure
 * @param indicator says of each row whether it ends in a failure
 * @param warnings what had to be assumed
 */
public record LogLayout(
        Optional<LogColumn> module,
        Optional<LogColumn> clock,
        ClockKind clockKind,
        Optional<LogColumn> failures,
        CountKind countKind,
        Optional<LogColumn> indicator,
        List<String> warnings) {
    /**
     * How a table would be read, whatever its cells hold.
     *
     * @param ofPhase whether it gives the results of a phase
     */
    public static LogLayout of(LogTable table, Columns chosen, boolean ofPhase) throws InputException {
        return new ColumnFinder(table, chosen, ofPhase).layout();
    }

    /** How the log is read, in a sentence. */
    public String sentence() {
        return "Read " + roles() + ".";
    }

    String roles() {
        return Stream.of(
                        clock.map(column -> column.label() + " as " + clockKind.meaning()),
                        failures.map(column -> column.label() + " as " + countKind.meaning()),
                        module.map(column -> column.label() + " as the module"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    /** Whether each row is one dated report. */
    public boolean listsBugs() {
        return clockKind == ClockKind.DATES && failures.isEmpty();
    }

    public LogLayout withModule(Optional<LogColumn> column) {
        return new LogLayout(column, clock, clockKind, failures, countKind, indicator, warnings);
    }

    /** The columns that hold the data itself. */
    public List<LogColumn> dataColumns() {
        return Stream.of(clock, failures, indicator).flatMap(Optional::stream).toList();
    }
}
