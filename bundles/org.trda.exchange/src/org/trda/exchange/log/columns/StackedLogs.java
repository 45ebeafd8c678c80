package org.trda.exchange.log.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Heading;

/** Notices several logs one below the other, such as two releases, whose numbers each start afresh. */
final class StackedLogs {
    /** The rises within each log, on average, that are unlikely to be chance. */
    private static final int TELLING_RISES = 2;

    private final LogTable table;
    private final Columns chosen;
    private final LogColumn clock;
    private final Optional<LogColumn> failures;

    StackedLogs(LogTable table, Columns chosen, LogColumn clock, Optional<LogColumn> failures) {
        this.table = table;
        this.chosen = chosen;
        this.clock = clock;
        this.failures = failures;
    }

    /** Asks where joining them could give wrong numbers. Where it only might be unwanted, returns a warning. */
    Optional<String> check() throws InputException {
        boolean startsAfreshAnyway = ColumnMeanings.statedKind(table, clock, chosen)
                .filter(kind -> !kind.isRunning())
                .isPresent();
        List<LogColumn> read = new ArrayList<>(startsAfreshAnyway ? List.of() : List.of(clock));
        failures.filter(column -> chosen.countKind() != CountKind.COUNTS).ifPresent(read::add);
        for (LogColumn column : read) {
            Optional<LogColumn> splitter = splitter(column);
            if (splitter.isPresent()) {
                throw question(column, splitter.get());
            }
        }
        if (!startsAfreshAnyway && clock.heading() != Heading.PERIOD && restartsWithThePeriods()) {
            throw joined().ask("The numbers in " + clock.label() + " start afresh with the periods, as if several logs"
                    + " stood one below the other. If so, name each in a column headed \"Module\".");
        }
        return table.headed(Heading.PERIOD).stream()
                .flatMap(period -> splitter(period).stream())
                .filter(splitter -> splitter.heading() != Heading.PHASE)
                .findFirst()
                .or(this::leadingNames)
                .map(splitter -> "Joined the rows of all values of " + splitter.label()
                        + " into one log. If each is a log of its own, say so (--module-column "
                        + Columns.argument(splitter.reference()) + ").");
    }

    private boolean restartsWithThePeriods() {
        Steps steps = Steps.of(table, clock, Optional.empty());
        return steps.falls() > 0
                && steps.ties() == 0
                && steps.rises() >= TELLING_RISES * (steps.falls() + 1)
                && table.headed(Heading.PERIOD).stream()
                        .anyMatch(period ->
                                Steps.of(table, period, Optional.empty()).falls() == steps.falls());
    }

    /** A first column of words beside counts, which may name modules under a heading that is not known. */
    private Optional<LogColumn> leadingNames() {
        return Optional.of(table.columns().getFirst())
                .filter(first -> failures.isPresent() && !first.equals(clock) && runs(table, first) > 1)
                .filter(first -> first.isOneOf(Heading.UNKNOWN, Heading.AREA, Heading.PRODUCT, Heading.CATEGORY))
                .filter(first -> table.mostly(first, cell -> !cell.looksNumeric() && !DateReader.looksLikeDate(cell)));
    }

    private Optional<LogColumn> splitter(LogColumn column) {
        return splitter(
                table,
                column,
                Stream.concat(Stream.of(clock), failures.stream()).toList());
    }

    /** The column, not one of those read, whose value changes just where this one, which otherwise rises, falls. */
    static Optional<LogColumn> splitter(LogTable table, LogColumn column, List<LogColumn> read) {
        int logs = Steps.of(table, column, Optional.empty()).falls() + 1;
        if (logs == 1 || logs * (TELLING_RISES + 1) > table.rows().size()) {
            return Optional.empty();
        }
        return table.columns().stream()
                .filter(other -> !read.contains(other))
                .filter(other -> other.heading() != Heading.PERIOD && runs(table, other) == logs)
                .filter(other -> Steps.of(table, column, Optional.of(other)).onlyRise(TELLING_RISES * logs))
                .findFirst();
    }

    /** The stretches of rows with one value. An empty cell goes on with the value above. */
    private static int runs(LogTable table, LogColumn column) {
        int runs = 0;
        String value = "";
        for (Row row : table.rows()) {
            String written = row.text(column.index());
            if (!written.isEmpty() && !written.equals(value)) {
                runs++;
                value = written;
            }
        }
        return runs;
    }

    /** The reading in which all rows are one log. */
    private Readings joined() {
        Readings joined = new Readings(table, chosen, Optional.empty());
        joined.add(
                clock,
                ColumnMeanings.statedKind(table, clock, chosen)
                        .filter(kind -> !kind.isRunning())
                        .orElse(failures.isPresent() ? ClockKind.INTERVAL_LENGTHS : ClockKind.GAPS),
                failures,
                CountKind.COUNTS);
        return joined;
    }

    private InputException question(LogColumn restarting, LogColumn splitter) {
        return new Readings(table, chosen, Optional.of(splitter))
                .of(List.of(clock), failures.stream().toList())
                .and(joined())
                .ask("The numbers in " + restarting.label() + " start afresh with each value of " + splitter.label()
                        + ", as if several logs stood one below the other.");
    }
}
