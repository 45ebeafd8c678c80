package org.trda.exchange.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.CountKind;
import org.trda.exchange.log.columns.LogColumn;
import org.trda.exchange.log.rows.BugList;
import org.trda.exchange.log.rows.LogSheet;
import org.trda.exchange.log.rows.Reason;
import org.trda.exchange.table.Row;
import org.trda.exchange.tracker.Heading;

/** Adds a sheet's dated rows, in any order, to the failures of each day. */
final class DatedRows {
    private final LogSheet sheet;
    private final LogOptions.Calendar calendar;
    private final Set<String> untested;
    private final DailyFailures days;
    private final LogColumn column;

    DatedRows(LogSheet sheet, LogOptions options, DailyFailures days) {
        this.sheet = sheet;
        this.days = days;
        calendar = options.calendar();
        LogOptions.Phase phase = options.phase();
        untested = phase == null ? Set.of() : phase.untested();
        column = sheet.layout().clock().orElseThrow();
    }

    /** Each row is one failure. The other rows, unless they lack a component, still show how long testing went on. */
    void addBugs(List<BugList.Bug> bugs) throws InputException {
        CellReader cells = new CellReader(sheet.table(), sheet.layout());
        DateCells dates = new DateCells(sheet.table(), column, calendar, cells);
        List<Row> counted = bugs.stream().map(BugList.Bug::row).toList();
        dates.requireOneOrder(counted);
        for (BugList.Bug bug : bugs) {
            Optional<LocalDate> day = dates.read(bug.row());
            if (day.isPresent()) {
                add(bug.modules(), day.get(), 1);
            }
        }
        cells.throwProblems();
        Set<Row> done = new HashSet<>(counted);
        List<LogColumn> components = sheet.layout()
                .module()
                .filter(named -> named.heading() == Heading.MODULE)
                .map(sheet.table()::withRepeats)
                .orElse(List.of(column));
        sheet.table().rows().stream()
                .filter(row -> !done.contains(row))
                .filter(row -> components.stream()
                        .anyMatch(each -> !row.text(each.index()).isEmpty()))
                .forEach(row -> dates.aside(row).ifPresent(days::reach));
    }

    /** Each row has the failures since the date before, or their total so far. */
    void addCounts(Map<String, List<Row>> rowsByModule, CellReader cells) throws InputException {
        DateCells dates = new DateCells(sheet.table(), column, calendar, cells);
        dates.requireOneOrder(sheet.table().rows());
        for (Map.Entry<String, List<Row>> module : rowsByModule.entrySet()) {
            NavigableMap<LocalDate, List<Row>> byDay = new TreeMap<>();
            for (Row row : module.getValue()) {
                dates.read(row)
                        .ifPresent(day -> byDay.computeIfAbsent(day, key -> new ArrayList<>())
                                .add(row));
            }
            FailureCounter counter = new FailureCounter(cells, sheet.layout());
            for (Map.Entry<LocalDate, List<Row>> day : byDay.entrySet()) {
                for (Row row : day.getValue()) {
                    // The next total takes in the days of one that is not known.
                    if (sheet.layout().countKind() == CountKind.TOTALS && counter.isUnknown(row)) {
                        sheet.account().leaveOut(Reason.NOT_KNOWN, row);
                    } else {
                        days.reach(byDay.firstKey());
                        add(List.of(module.getKey()), day.getKey(), counter.next(row));
                    }
                }
            }
        }
        cells.throwProblems();
    }

    private void add(List<String> modules, LocalDate day, int failures) throws InputException {
        days.add(modules, day, failures);
        if (!calendar.covers(day)) {
            sheet.account().leaveOut(Reason.OUTSIDE_DAYS, "");
        } else if (untested.containsAll(modules)) {
            sheet.account().leaveOut(Reason.NO_HOURS, modules.getFirst());
        }
    }
}
