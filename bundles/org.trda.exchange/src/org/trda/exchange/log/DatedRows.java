package org.trda.exchange.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Row;

/**
 * Turns dated rows, in any order, into logs. A row is one bug, or, beside a column of failures, those since the date
 * before. All modules share one calendar, so each keeps its quiet days at the start and the end.
 */
final class DatedRows {
    private final LogTable table;
    private final LogLayout layout;
    private final CellReader cells;
    private final LogOptions.Calendar calendar;
    private final LogColumn column;

    DatedRows(LogTable table, LogLayout layout, CellReader cells, LogOptions.Calendar calendar) {
        this.table = table;
        this.layout = layout;
        this.cells = cells;
        this.calendar = calendar;
        column = layout.clock().orElseThrow();
    }

    Map<String, FailureLog> read(Map<String, List<Row>> rowsByModule, List<String> warnings) throws InputException {
        DateReader dates = dateReader();
        Map<String, NavigableMap<Long, Integer>> byModule = new LinkedHashMap<>();
        NavigableSet<Long> days = new TreeSet<>();
        rowsByModule.forEach((name, rows) -> byModule.put(name, failuresByDay(rows, dates)));
        byModule.values().forEach(byDay -> days.addAll(byDay.keySet()));
        cells.throwProblems();
        double hoursPerDay = hoursPerDay();
        LocalDate from = calendar.from();
        LocalDate to = calendar.to();
        long first = from == null ? firstDay(days) : from.toEpochDay();
        long last = to == null ? days.last() : to.toEpochDay();
        String span = LocalDate.ofEpochDay(first) + " to " + LocalDate.ofEpochDay(last);
        if (first > last) {
            throw new InputException(table.sheet().place() + ": Testing cannot run from " + span + ".");
        }
        Map<String, FailureLog> logs = new LinkedHashMap<>();
        long outside = 0;
        for (Map.Entry<String, NavigableMap<Long, Integer>> module : byModule.entrySet()) {
            FailureLog log = log(module.getValue().subMap(first, true, last, true), first, last);
            outside += module.getValue().values().stream()
                            .mapToLong(Integer::longValue)
                            .sum()
                    - log.failures();
            logs.put(module.getKey(), log.scaled(hoursPerDay));
        }
        if (from == null || to == null) {
            warnings.add(table.sheet().place() + ": Took testing to run from " + span
                    + ", as the dates do. If it ran longer, give its first and last day (--from, --to).");
        }
        if (outside > 0) {
            warnings.add(table.sheet().place() + ": Left out " + Figures.count(outside, "failure") + " outside " + span
                    + ".");
        }
        return logs;
    }

    private DateReader dateReader() throws InputException {
        List<Cell> all =
                table.rows().stream().map(row -> row.cell(column.index())).toList();
        DateReader dates = new DateReader(all, calendar.order());
        Optional<Cell> ambiguous = all.stream().filter(dates::isAmbiguous).findFirst();
        if (ambiguous.isPresent()) {
            throw new InputException(
                    table.sheet().place(ambiguous.get(), column.title()) + ": " + dates.question(ambiguous.get()));
        }
        return dates;
    }

    private double hoursPerDay() throws InputException {
        Double hours = calendar.hoursPerDay();
        if (hours == null) {
            throw new InputException(table.sheet().place() + ": The log has dates, in " + column.label()
                    + ". Give the hours of test that a module gets per calendar day (--hours-per-day).");
        }
        return hours;
    }

    private NavigableMap<Long, Integer> failuresByDay(List<Row> rows, DateReader dates) {
        FailureCounter counter = new FailureCounter(cells, layout);
        NavigableMap<Long, Integer> byDay = new TreeMap<>();
        for (Row row : rows) {
            int failures = layout.failures().isPresent() ? counter.next(row) : 1;
            try {
                byDay.merge(dates.read(row.cell(column.index())).toEpochDay(), failures, Math::addExact);
            } catch (InputException bad) {
                cells.reject(row, column, bad.getMessage());
            } catch (ArithmeticException overflow) {
                cells.reject(row, column, "This day has too many failures to count.");
            }
        }
        return byDay;
    }

    /** The first of a series of counts is taken to cover as many days as the second. */
    private long firstDay(NavigableSet<Long> days) {
        long first = days.first();
        Long second = days.higher(first);
        return layout.failures().isPresent() && second != null ? first - (second - first) + 1 : first;
    }

    private FailureLog log(NavigableMap<Long, Integer> byDay, long first, long last) {
        List<Stretch> stretches = new ArrayList<>();
        long now = 0;
        for (Map.Entry<Long, Integer> day : byDay.entrySet()) {
            long start = day.getKey() - first;
            if (layout.failures().isEmpty() && start > now) {
                stretches.add(Stretch.counted(now, start, 0));
                now = start;
            }
            stretches.add(Stretch.counted(now, start + 1, day.getValue()));
            now = start + 1;
        }
        if (last - first + 1 > now) {
            stretches.add(Stretch.counted(now, last - first + 1, 0));
        }
        return new FailureLog(stretches);
    }
}
