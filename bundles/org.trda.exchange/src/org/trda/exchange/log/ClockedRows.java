package org.trda.exchange.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Row;

/** Turns one module's rows into a log, where the clock is a number. */
final class ClockedRows {
    /** Columns that are rounded separately may differ by this share. */
    private static final double ROUNDING = 0.01;

    private final LogTable table;
    private final LogLayout layout;
    private final CellReader cells;

    ClockedRows(LogTable table, LogLayout layout, CellReader cells) {
        this.table = table;
        this.layout = layout;
        this.cells = cells;
    }

    /** On the log's own clock. Bad cells are left with the cell reader. */
    FailureLog read(List<Row> rows) {
        FailureCounter counter = new FailureCounter(cells, layout);
        List<Stretch> stretches = new ArrayList<>();
        double now = 0;
        for (Row row : rows) {
            double end = end(row, now);
            int failures = counter.next(row);
            boolean endsInFailure = layout.indicator()
                    .map(column -> cells.flag(row, column))
                    .orElse(layout.clockKind().timesFailures());
            stretches.add(new Stretch(now, end, failures, endsInFailure));
            now = end;
        }
        return new FailureLog(stretches);
    }

    private double end(Row row, double now) {
        if (layout.clock().isEmpty()) {
            return now + 1;
        }
        LogColumn clock = layout.clock().get();
        double value = cells.time(row, clock);
        if (Double.isNaN(value)) {
            return now;
        }
        if (!layout.clockKind().isRunning()) {
            return now + value;
        }
        if (value < now) {
            cells.reject(
                    row,
                    clock,
                    "Time runs backwards, from " + Figures.number(now) + " to " + Figures.number(value) + ".");
        }
        return value;
    }

    /** Adds the failure-free tail that the rows do not show. */
    FailureLog extended(FailureLog log, double until) throws InputException {
        if (until < log.end()) {
            throw new InputException(table.sheet().place() + ": Observation cannot have ended at "
                    + Figures.number(until) + " (--until): the log runs to " + Figures.number(log.end()) + ".");
        }
        List<Stretch> stretches = new ArrayList<>(log.stretches());
        if (until > log.end()) {
            stretches.add(Stretch.counted(log.end(), until, 0));
        }
        return new FailureLog(stretches);
    }

    /** Logs often say the same thing twice, as steps and as their sum. A warning where the two do not agree. */
    List<String> disagreements(List<Row> rows, FailureLog log) {
        List<String> warnings = new ArrayList<>();
        Optional<LogColumn> totals = table.headed(Heading.TOTAL).stream().findFirst();
        if (totals.isPresent() && layout.failures().isPresent() && !totals.equals(layout.failures())) {
            double last = cells.aside(rows.getLast(), totals.get());
            if (Math.abs(last - log.failures()) > 0) {
                warnings.add(disagreement(layout.failures().get(), log.failures(), totals.get(), last));
            }
        }
        Optional<LogColumn> gaps = table.headed(Heading.GAP).stream().findFirst();
        if (gaps.isPresent() && layout.clockKind() == ClockKind.FAILURE_TIMES) {
            double sum = rows.stream()
                    .mapToDouble(row -> cells.aside(row, gaps.get()))
                    .sum();
            if (Math.abs(sum - log.end()) > ROUNDING * log.end()) {
                warnings.add(disagreement(layout.clock().orElseThrow(), log.end(), gaps.get(), sum));
            }
        }
        Optional<LogColumn> starts =
                table.headed(Heading.INTERVAL_START).stream().findFirst();
        if (starts.isPresent() && layout.clockKind() == ClockKind.INTERVAL_ENDS) {
            IntStream.range(0, rows.size())
                    .filter(i -> Math.abs(cells.aside(rows.get(i), starts.get())
                                    - log.stretches().get(i).from())
                            > ROUNDING * log.stretches().get(i).hours())
                    .limit(1)
                    .forEach(
                            i -> warnings.add(
                                    table.place(rows.get(i), starts.get()) + ": Took the interval to start at "
                                            + Figures.number(
                                                    log.stretches().get(i).from())
                                            + ", since the clock starts at 0 and has no breaks. To leave breaks out, give the length of each interval."));
        }
        return warnings;
    }

    private String disagreement(LogColumn taken, double total, LogColumn other, double otherTotal) {
        return table.sheet().place() + ": Took " + taken.label() + ", which comes to " + Figures.hours(total) + ", but "
                + other.label() + " comes to " + Figures.hours(otherTotal) + ".";
    }
}
