package org.trda.exchange.log;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
    /** How the log is read, in a sentence. */
    public String sentence() {
        List<String> parts = Stream.of(
                        clock.map(column -> column.label() + " as " + clockKind.meaning()),
                        failures.map(column -> column.label() + " as " + countKind.meaning()),
                        module.map(column -> column.label() + " as the module"))
                .flatMap(Optional::stream)
                .toList();
        return "Read " + String.join(", ", parts) + ".";
    }

    /** The columns that hold the data itself. */
    List<LogColumn> dataColumns() {
        return Stream.of(clock, failures, indicator).flatMap(Optional::stream).toList();
    }
}
