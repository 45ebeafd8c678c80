package org.trda.exchange.log;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.text.Figures;
import org.trda.exchange.log.columns.ClockKind;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogLayout;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.log.rows.LogSheet;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Heading;

/** Logs often say the same thing twice, as steps and as their sum. Warns where the two do not agree. */
final class CrossChecks {
    /** Columns that are rounded separately may differ by this share. */
    private static final double ROUNDING = 0.01;

    private final LogTable table;
    private final LogLayout layout;
    private final CellReader cells;

    CrossChecks(LogSheet sheet, CellReader cells) {
        table = sheet.table();
        layout = sheet.layout();
        this.cells = cells;
    }

    /** @param log with a stretch for each row */
    List<String> disagreements(List<Row> rows, FailureLog log) {
        return Stream.of(totals(rows, log), gaps(rows, log), starts(rows, log))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<LogColumn> first(Heading heading) {
        return table.headed(heading).stream().findFirst();
    }

    private Optional<String> totals(List<Row> rows, FailureLog log) {
        return first(Heading.TOTAL)
                .filter(totals ->
                        layout.failures().filter(taken -> !taken.equals(totals)).isPresent())
                .filter(totals -> Math.abs(cells.aside(rows.getLast(), totals) - log.failures()) > 0)
                .map(totals -> disagreement(
                        layout.failures().orElseThrow(), log.failures(), totals, cells.aside(rows.getLast(), totals)));
    }

    private Optional<String> gaps(List<Row> rows, FailureLog log) {
        Optional<LogColumn> gaps = first(Heading.GAP).filter(column -> layout.clockKind() == ClockKind.FAILURE_TIMES);
        if (gaps.isEmpty()) {
            return Optional.empty();
        }
        double sum =
                rows.stream().mapToDouble(row -> cells.aside(row, gaps.get())).sum();
        return Math.abs(sum - log.end()) > ROUNDING * log.end()
                ? Optional.of(disagreement(layout.clock().orElseThrow(), log.end(), gaps.get(), sum))
                : Optional.empty();
    }

    private Optional<String> starts(List<Row> rows, FailureLog log) {
        Optional<LogColumn> starts = first(Heading.INTERVAL_START);
        for (int i = 0; i < rows.size() && starts.isPresent() && layout.clockKind() == ClockKind.INTERVAL_ENDS; i++) {
            Stretch stretch = log.stretches().get(i);
            if (Math.abs(cells.aside(rows.get(i), starts.get()) - stretch.from()) > ROUNDING * stretch.hours()) {
                return Optional.of(table.place(rows.get(i), starts.get()) + ": Took the interval to start at "
                        + Figures.number(stretch.from()) + ", since the clock starts at 0 and has no breaks."
                        + " To leave breaks out, give the length of each interval.");
            }
        }
        return Optional.empty();
    }

    private String disagreement(LogColumn taken, double total, LogColumn other, double otherTotal) {
        return table.sheet().place() + ": Took " + taken.label() + ", which comes to " + Figures.hours(total) + ", but "
                + other.label() + " comes to " + Figures.hours(otherTotal) + ".";
    }
}
