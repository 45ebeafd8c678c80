package org.trda.exchange.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.CountKind;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.columns.LogLayout;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.log.rows.LogSheet;
import org.trda.exchange.log.rows.Reason;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Heading;

/** Turns each module's rows into a log, where the clock is a number. */
final class ClockedRows {
    private final LogSheet sheet;
    private final LogLayout layout;
    private final LogOptions options;
    private final CellReader cells;

    /** Beside a blank for the hours spent, they stand for those. */
    private final Optional<LogColumn> plannedHours;

    private int rowsAsPlanned;

    ClockedRows(LogSheet sheet, LogOptions options, CellReader cells) {
        this.sheet = sheet;
        this.options = options;
        this.cells = cells;
        layout = sheet.layout();
        plannedHours = sheet.table().headed(Heading.PLANNED).stream().findFirst();
    }

    /** In hours, as far as the user or the heading gives them. */
    Map<String, FailureLog> read(Map<String, List<Row>> rowsByModule, List<String> notes, List<String> warnings)
            throws InputException {
        Predicate<Row> inTime = withinTheDays();
        Map<String, FailureLog> logs = new LinkedHashMap<>();
        rowsByModule.forEach((name, rows) -> logs.put(name, read(withoutUnknownEnd(rows), inTime)));
        cells.throwProblems();
        logs.values().removeIf(log -> log.stretches().isEmpty());
        if (logs.isEmpty() && !rowsByModule.isEmpty()) {
            throw new InputException(
                    List.of(sheet.place() + ": No row counts.", sheet.account().note()));
        }
        double hoursPerUnit = hoursPerUnit(notes);
        for (Map.Entry<String, FailureLog> module : logs.entrySet()) {
            List<Row> rows = rowsByModule.getOrDefault(module.getKey(), List.of());
            if (options.phase() == null
                    && rows.size() == module.getValue().stretches().size()) {
                warnings.addAll(new CrossChecks(sheet, cells).disagreements(rows, module.getValue()));
            }
            module.setValue(extended(module.getValue()).scaled(hoursPerUnit));
        }
        if (rowsAsPlanned > 0) {
            notes.add(sheet.place() + ": Took the planned hours in " + Figures.count(rowsAsPlanned, "row")
                    + " with no hours spent.");
        }
        return logs;
    }

    private double hoursPerUnit(List<String> notes) {
        Optional<LogColumn> clock = layout.clock();
        Double given = options.hoursPerUnit();
        if (given != null) {
            return given;
        }
        double hours = clock.isPresent() ? options.hoursPerUnitOf(clock.get()).orElse(1) : 1;
        if (hours != 1) {
            notes.add(sheet.place() + ": Converted the "
                    + clock.orElseThrow().unit().orElseThrow().plural() + " in "
                    + clock.orElseThrow().label() + " to hours of test.");
        }
        return hours;
    }

    /** Where days of testing are given, a column of dates beside the clock says which rows fall in them. */
    private Predicate<Row> withinTheDays() throws InputException {
        Optional<LogColumn> column = sheet.table().headed(Heading.CREATED, Heading.DATE).stream()
                .filter(dates -> sheet.table().mostly(dates, cell -> true))
                .findFirst();
        LogOptions.Calendar calendar = options.calendar();
        boolean byPhaseColumn =
                options.phase() != null && !sheet.table().headed(Heading.PHASE).isEmpty();
        if (column.isEmpty() || byPhaseColumn || calendar.from() == null && calendar.to() == null) {
            return row -> true;
        }
        DateCells dates = new DateCells(sheet.table(), column.get(), calendar, cells);
        dates.requireOneOrder(sheet.table().rows());
        return row -> dates.read(row).map(calendar::covers).orElse(true);
    }

    /** In a table of several logs side by side, the shorter ones end in NA. */
    private List<Row> withoutUnknownEnd(List<Row> rows) {
        int last = layout.failures().or(layout::clock).map(LogColumn::index).orElse(-1);
        int end = rows.size();
        while (end > 0 && LogTable.isNotKnown(rows.get(end - 1).cell(last))) {
            sheet.account().leaveOut(Reason.NOT_KNOWN, rows.get(--end));
        }
        return rows.subList(0, end);
    }

    /** On the log's own clock, less the rows that are left out. Bad cells are left with the cell reader. */
    private FailureLog read(List<Row> rows, Predicate<Row> inTime) {
        FailureCounter counter = new FailureCounter(cells, layout);
        List<Stretch> stretches = new ArrayList<>();
        double now = 0;
        double leftOut = 0;
        for (Row row : rows) {
            double end = end(row, now);
            boolean unknown = counter.isUnknown(row);
            int failures = unknown ? 0 : counter.next(row);
            if (!inTime.test(row)) {
                sheet.account().leaveOut(Reason.OUTSIDE_DAYS, "");
                leftOut += end - now;
            } else if (unknown) {
                sheet.account().leaveOut(Reason.NOT_KNOWN, row);
                // The next total takes this interval in, but a count that is not known leaves it unobserved.
                leftOut += layout.countKind() == CountKind.TOTALS ? 0 : end - now;
            } else {
                append(stretches, row, end - leftOut, failures);
            }
            now = end;
        }
        return new FailureLog(stretches);
    }

    /** Rows that share a merged cell of hours or failures make one interval. */
    private void append(List<Stretch> stretches, Row row, double end, int failures) {
        Optional<LogColumn> merged = layout.dataColumns().stream()
                .filter(column -> layout.failures().isPresent() && row.continuesMerge(column.index()))
                .findFirst();
        if (merged.isPresent() && stretches.isEmpty()) {
            cells.reject(row, merged.get(), "The cell is merged with that of another log. Give each its own value.");
        } else if (merged.isPresent()) {
            Stretch above = stretches.removeLast();
            stretches.add(Stretch.counted(above.from(), end, above.failures() + failures));
        } else {
            boolean endsInFailure = layout.indicator()
                    .map(column -> cells.flag(row, column))
                    .orElse(layout.clockKind().timesFailures());
            stretches.add(
                    new Stretch(stretches.isEmpty() ? 0 : stretches.getLast().to(), end, failures, endsInFailure));
        }
    }

    private double end(Row row, double now) {
        if (layout.clock().isEmpty()) {
            return now + 1;
        }
        LogColumn clock = layout.clock().get();
        boolean asPlanned = row.text(clock.index()).isEmpty() && plannedHours.isPresent();
        rowsAsPlanned += asPlanned ? 1 : 0;
        double value = cells.amount(row, asPlanned ? plannedHours.orElseThrow() : clock);
        if (Double.isNaN(value) || row.continuesMerge(clock.index())) {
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
    private FailureLog extended(FailureLog log) throws InputException {
        Double until = options.until();
        if (until == null || until == log.end()) {
            return log;
        }
        if (until < log.end()) {
            throw new InputException(sheet.place() + ": Observation cannot have ended at " + Figures.number(until)
                    + " (--until): the log runs to " + Figures.number(log.end()) + ".");
        }
        List<Stretch> stretches = new ArrayList<>(log.stretches());
        stretches.add(Stretch.counted(log.end(), until, 0));
        return new FailureLog(stretches);
    }
}
