package org.trda.exchange.log.columns;

import java.util.List;
import java.util.Optional;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.tracker.Heading;

/** Settles whether a log's clock and failures run on or start afresh in each row. Whatever it assumes, it says. */
final class ColumnMeanings {
    /** So many rises in a row are unlikely to be chance. */
    private static final int TELLING_RISES = 4;

    private final LogTable table;
    private final Columns chosen;
    private final Roles roles;

    ColumnMeanings(LogTable table, Columns chosen, Roles roles) {
        this.table = table;
        this.chosen = chosen;
        this.roles = roles;
    }

    static Optional<ClockKind> kindOf(Heading heading) {
        return switch (heading) {
            case FAILURE_TIME -> Optional.of(ClockKind.FAILURE_TIMES);
            case GAP -> Optional.of(ClockKind.GAPS);
            case INTERVAL_END, PERIOD -> Optional.of(ClockKind.INTERVAL_ENDS);
            case INTERVAL_LENGTH -> Optional.of(ClockKind.INTERVAL_LENGTHS);
            case DATE, CREATED, OTHER_DATE -> Optional.of(ClockKind.DATES);
            default -> Optional.empty();
        };
    }

    /** What the user, the dates in it or its heading say of a clock. */
    static Optional<ClockKind> statedKind(LogTable table, LogColumn clock, Columns chosen) {
        ClockKind given = chosen.clockKind();
        if (given != null) {
            return Optional.of(given);
        }
        return table.mostly(clock, DateReader::looksLikeDate) ? Optional.of(ClockKind.DATES) : kindOf(clock.heading());
    }

    static String noFailures(LogTable table) {
        return "No column gives the failures in each interval. " + table.columnList()
                + " Add one headed \"Failures\", or name it (--failures).";
    }

    LogLayout withoutData() {
        return layout(ClockKind.INTERVAL_LENGTHS, CountKind.COUNTS, Optional.empty());
    }

    LogLayout layout() throws InputException {
        Optional<LogColumn> indicator = table.headed(Heading.INDICATOR).stream().findFirst();
        ClockKind clockKind = ClockKind.INTERVAL_LENGTHS;
        if (roles.clock.isEmpty()) {
            roles.warnings.add("No column measures the testing, so each row is taken as one unit of time.");
        } else if (roles.failures.isPresent() || indicator.isPresent()) {
            LogColumn clock = roles.clock.get();
            clockKind = statedKind(table, clock, chosen).orElseGet(() -> intervalKind(clock));
        } else {
            clockKind = loneKind(roles.clock.get());
        }
        if (clockKind.timesFailures() && roles.failures.isPresent()) {
            roles.warnings.add("Each row is taken as one failure, so "
                    + roles.failures.get().label() + " is not read.");
            roles.failures = Optional.empty();
        }
        return layout(
                clockKind, roles.failures.isPresent() ? countKind(roles.failures.get()) : CountKind.COUNTS, indicator);
    }

    private LogLayout layout(ClockKind clockKind, CountKind countKind, Optional<LogColumn> indicator) {
        List<String> warnings = roles.warnings.stream()
                .map(text -> table.sheet().place() + ": " + text)
                .toList();
        return new LogLayout(roles.module, roles.clock, clockKind, roles.failures, countKind, indicator, warnings);
    }

    /** Under the exact headings of pysrat, time is a length whatever it looks like. */
    private ClockKind intervalKind(LogColumn clock) {
        boolean pysrat = clock.title().equals("time")
                && roles.failures
                        .filter(column -> column.title().equals("fault"))
                        .isPresent();
        Steps steps = steps(clock);
        boolean ends =
                !pysrat && steps.ties() == 0 && steps.onlyRise(clock.title().isEmpty() ? 2 : TELLING_RISES);
        ClockKind kind = ends ? ClockKind.INTERVAL_ENDS : ClockKind.INTERVAL_LENGTHS;
        ClockKind other = ends ? ClockKind.INTERVAL_LENGTHS : ClockKind.INTERVAL_ENDS;
        if (steps.onlyRise(2)) {
            assume(clock, ", which only ever rises,", kind, other);
        } else if (steps.ties() == 0 && steps.falls() > 0 && steps.rises() > TELLING_RISES * steps.falls()) {
            roles.warnings.add("Took " + clock.label() + " as " + kind.meaning() + ", but it nearly always rises."
                    + " If it is a running clock, mend the rows where it falls, or give each log a module.");
        } else if (clock.heading() == Heading.UNKNOWN && chosen.clock() == null) {
            roles.warnings.add("Took " + clock.label() + " as " + kind.meaning() + ". If it is not, name the columns"
                    + " (--clock, --clock-is, --failures).");
        }
        return kind;
    }

    /** With no counts beside the clock, each row is one failure. */
    private ClockKind loneKind(LogColumn clock) throws InputException {
        Optional<ClockKind> stated =
                statedKind(table, clock, chosen).filter(kind -> kind.timesFailures() || kind == ClockKind.DATES);
        if (stated.isPresent()) {
            return stated.get();
        }
        Steps steps = steps(clock);
        if (chosen.clockKind() != null || rowsAreIntervals(clock, steps)) {
            throw new Readings(table, chosen, roles.module)
                    .of(List.of(clock), List.of())
                    .ask(noFailures(table));
        }
        // A few falls among many rises are slips in a list of times, which the reader then names.
        boolean times = 10 * steps.falls() <= steps.rises();
        ClockKind kind = times ? ClockKind.FAILURE_TIMES : ClockKind.GAPS;
        assume(clock, "", kind, times ? ClockKind.GAPS : ClockKind.FAILURE_TIMES);
        return kind;
    }

    /** Whether there is a row for each module or each week, or the clock stands still. */
    private boolean rowsAreIntervals(LogColumn clock, Steps steps) {
        return roles.module.isPresent() && steps.count() == 0
                || clock.heading() == Heading.INTERVAL_LENGTH
                || steps.count() > 1 && (steps.ties() == steps.count() || steps.numbersRows())
                || table.headed(Heading.PERIOD, Heading.PHASE).stream().anyMatch(this::namesEachRow);
    }

    private boolean namesEachRow(LogColumn period) {
        if (table.mostly(period, Cell::looksNumeric)) {
            return steps(period).numbersRows();
        }
        return table.rows().size() > 1
                && table.rows().stream()
                                .map(row -> row.text(period.index()))
                                .distinct()
                                .count()
                        == table.rows().size();
    }

    private void assume(LogColumn clock, String evidence, ClockKind kind, ClockKind other) {
        roles.warnings.add("Took " + clock.label() + evidence + " as " + kind.meaning() + ". If it holds "
                + other.meaning() + ", say so (--clock-is " + other + ").");
    }

    private CountKind countKind(LogColumn failures) throws InputException {
        CountKind given = chosen.countKind();
        if (given != null || failures.heading() == Heading.TOTAL) {
            return given == null ? CountKind.TOTALS : given;
        }
        boolean guessed = failures.heading() != Heading.COUNT && chosen.failures() == null;
        Steps steps = steps(failures);
        boolean rises = steps.falls() == 0
                && steps.rises() >= 2
                && table.headed(Heading.TOTAL).isEmpty();
        if (rises && (guessed || numbersTheFailures(failures, steps))) {
            throw new Readings(table, chosen, roles.module)
                    .of(roles.clock.stream().toList(), List.of(failures))
                    .ask("The numbers in " + failures.label() + " only ever rise: they could be running totals"
                            + " (--failures-are totals), counts (--failures-are counts), or something else.");
        }
        if (rises) {
            roles.warnings.add("Took " + failures.label() + " as " + CountKind.COUNTS.meaning()
                    + ", but it only ever rises. If it is a running total, say so (--failures-are totals).");
        } else if (guessed) {
            roles.warnings.add("Took " + failures.label() + " as " + CountKind.COUNTS.meaning()
                    + ". If it is not, name the columns (--clock, --clock-is, --failures).");
        }
        return CountKind.COUNTS;
    }

    /** 1, 2, 3 in front of an uneven clock. */
    private boolean numbersTheFailures(LogColumn failures, Steps steps) {
        return chosen.failures() == null
                && steps.numbersRows()
                && steps.count() >= TELLING_RISES
                && roles.clock
                        .filter(clock -> clock.index() > failures.index())
                        .map(this::steps)
                        .filter(clock -> clock.ties() < clock.count() && !clock.numbersRows())
                        .isPresent();
    }

    private Steps steps(LogColumn column) {
        return Steps.of(table, column, roles.module);
    }
}
