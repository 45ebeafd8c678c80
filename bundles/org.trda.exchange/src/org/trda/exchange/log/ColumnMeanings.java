package org.trda.exchange.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trda.core.text.InputException;
import org.trda.exchange.table.NumberReader;
import org.trda.exchange.table.Row;

/** Settles whether a log's clock and failures run on or start afresh in each row. Whatever it assumes, it says. */
final class ColumnMeanings {
    /** So many rises in a row are unlikely to be chance. */
    private static final int TELLING_RISES = 4;

    /** How often a column rises, stays and falls from one row of a module to the next. */
    private record Steps(int rises, int ties, int falls) {
        boolean onlyRise(int atLeast) {
            return falls == 0 && rises >= atLeast && rises > ties;
        }
    }

    private final LogTable table;
    private final LogOptions.Columns chosen;
    private final Optional<LogColumn> module;
    private final List<String> warnings;

    ColumnMeanings(LogTable table, LogOptions.Columns chosen, Optional<LogColumn> module, List<String> warnings) {
        this.table = table;
        this.chosen = chosen;
        this.module = module;
        this.warnings = new ArrayList<>(warnings);
    }

    static Optional<ClockKind> kindOf(Heading heading) {
        return switch (heading) {
            case FAILURE_TIME -> Optional.of(ClockKind.FAILURE_TIMES);
            case GAP -> Optional.of(ClockKind.GAPS);
            case INTERVAL_END, PERIOD -> Optional.of(ClockKind.INTERVAL_ENDS);
            case INTERVAL_LENGTH -> Optional.of(ClockKind.INTERVAL_LENGTHS);
            case DATE -> Optional.of(ClockKind.DATES);
            default -> Optional.empty();
        };
    }

    /** What the user, the dates in it or its heading say of a clock. */
    static Optional<ClockKind> statedKind(LogTable table, LogColumn clock, LogOptions.Columns chosen) {
        ClockKind given = chosen.clockKind();
        if (given != null) {
            return Optional.of(given);
        }
        return table.mostly(clock, DateReader::looksLikeDate)
                ? Optional.of(ClockKind.DATES)
                : kindOf(Heading.of(clock.title()));
    }

    LogLayout layout(Optional<LogColumn> clock, Optional<LogColumn> failures) throws InputException {
        Optional<LogColumn> indicator = table.headed(Heading.INDICATOR).stream().findFirst();
        ClockKind clockKind = ClockKind.INTERVAL_LENGTHS;
        if (clock.isEmpty()) {
            warn("No column measures the testing, so each row is taken as one unit of time.");
        } else if (failures.isPresent() || indicator.isPresent()) {
            boolean pysrat = clock.get().title().equals("time")
                    && failures.filter(column -> column.title().equals("fault")).isPresent();
            clockKind = statedKind(table, clock.get(), chosen).orElseGet(() -> intervalKind(clock.get(), pysrat));
        } else {
            clockKind = loneKind(clock.get());
        }
        Optional<LogColumn> counted = failures;
        if (clockKind.timesFailures() && failures.isPresent()) {
            counted = Optional.empty();
            warn("Each row is taken as one failure, so " + failures.get().label() + " is not read.");
        }
        CountKind countKind = counted.isPresent() ? countKind(counted.get()) : CountKind.COUNTS;
        return new LogLayout(module, clock, clockKind, counted, countKind, indicator, List.copyOf(warnings));
    }

    /** Under the exact headings of pysrat, time is a length whatever it looks like. */
    private ClockKind intervalKind(LogColumn clock, boolean pysrat) {
        Steps steps = steps(clock);
        boolean ends =
                !pysrat && steps.ties() == 0 && steps.onlyRise(clock.title().isEmpty() ? 2 : TELLING_RISES);
        ClockKind kind = ends ? ClockKind.INTERVAL_ENDS : ClockKind.INTERVAL_LENGTHS;
        ClockKind other = ends ? ClockKind.INTERVAL_LENGTHS : ClockKind.INTERVAL_ENDS;
        if (steps.onlyRise(2)) {
            assume(clock, ", which only ever rises,", kind, other);
        } else if (Heading.of(clock.title()) == Heading.UNKNOWN && chosen.clock() == null) {
            assume(clock, "", kind, other);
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
        boolean namesModulesOnce = module.isPresent() && steps.equals(new Steps(0, 0, 0));
        if (chosen.clockKind() != null || namesModulesOnce || Heading.of(clock.title()) == Heading.INTERVAL_LENGTH) {
            throw new InputException(table.sheet().place() + ": No column gives the failures in each interval. "
                    + table.columnList() + " Add one headed \"Failures\", or name it (--failures).");
        }
        // A few falls among many rises are slips in a list of times, which the reader then names.
        boolean times = 10 * steps.falls() <= steps.rises();
        ClockKind kind = times ? ClockKind.FAILURE_TIMES : ClockKind.GAPS;
        assume(clock, "", kind, times ? ClockKind.GAPS : ClockKind.FAILURE_TIMES);
        return kind;
    }

    private void assume(LogColumn clock, String evidence, ClockKind kind, ClockKind other) {
        warn("Took " + clock.label() + evidence + " as " + kind.meaning() + ". If it holds " + other.meaning()
                + ", say so (--clock-is " + other + ").");
    }

    private CountKind countKind(LogColumn failures) throws InputException {
        CountKind given = chosen.countKind();
        Heading heading = Heading.of(failures.title());
        if (given != null || heading == Heading.TOTAL) {
            return given == null ? CountKind.TOTALS : given;
        }
        boolean guessed = heading != Heading.COUNT && chosen.failures() == null;
        Steps steps = steps(failures);
        boolean rises = steps.falls() == 0
                && steps.rises() >= 2
                && table.headed(Heading.TOTAL).isEmpty();
        if (rises && guessed) {
            throw new InputException(table.sheet().place() + ": The numbers in " + failures.label()
                    + " only ever rise. Say whether they are running totals (--failures-are totals), counts"
                    + " (--failures-are counts) or failure times (--clock " + failures.reference()
                    + " --clock-is failure-times).");
        }
        if (rises) {
            warn("Took " + failures.label() + " as " + CountKind.COUNTS.meaning() + ", but it only ever rises."
                    + " If it is a running total, say so (--failures-are totals).");
        } else if (guessed) {
            warn("Took " + failures.label() + " as " + CountKind.COUNTS.meaning() + ". If it is not, name the columns"
                    + " (--clock, --clock-is, --failures).");
        }
        return CountKind.COUNTS;
    }

    private Steps steps(LogColumn column) {
        NumberReader numbers = table.sheet().numbers(table.rows(), List.of(column.index()));
        Map<String, Double> latest = new HashMap<>();
        int[] bySign = new int[3];
        String name = "";
        for (Row row : table.rows()) {
            String written = module.map(names -> row.text(names.index())).orElse("");
            name = written.isEmpty() ? name : written;
            double value = CellReader.orNaN(numbers, row.cell(column.index()));
            Double before = Double.isNaN(value) ? null : latest.put(name, value);
            if (before != null) {
                bySign[1 + (int) Math.signum(value - before)]++;
            }
        }
        return new Steps(bySign[2], bySign[1], bySign[0]);
    }

    private void warn(String text) {
        warnings.add(table.sheet().place() + ": " + text);
    }
}
