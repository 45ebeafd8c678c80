package org.trda.exchange.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trda.core.estimation.FailureLog;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.ClockKind;
import org.trda.exchange.log.columns.LogLayout;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.log.columns.NotALogException;
import org.trda.exchange.log.rows.BugList;
import org.trda.exchange.log.rows.LogSheet;
import org.trda.exchange.table.Sheet;

/** Takes each of some sheets its way, as a list of bugs, dated counts or a log on a clock, and gathers what comes. */
final class LogReader {
    private final List<Sheet> all;
    private final LogOptions options;
    private final List<LogSheet> sheets = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> foreign = new ArrayList<>();
    private final List<ModuleLog> logs = new ArrayList<>();
    private final List<LogLayout> layouts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<LocalDate> lastDates = new ArrayList<>();

    private interface Step {
        void run() throws InputException;
    }

    LogReader(List<Sheet> all, LogOptions options) {
        this.all = all;
        this.options = options;
        boolean anyShown = all.stream().anyMatch(sheet -> !sheet.hidden());
        for (LogTable table : tables()) {
            if (table.sheet().hidden() && anyShown) {
                warnings.add(table.sheet().place() + ": Passed over, since it is hidden.");
            } else {
                attempt(() -> open(table));
            }
        }
    }

    /** Of an exported workbook, only the sheet to fill in: its plan would read as a log too. */
    private List<LogTable> tables() {
        List<LogTable> tables = all.stream().map(LogTable::of).toList();
        Set<String> exported = tables.stream()
                .filter(FailureLogs::isResultsSheet)
                .map(table -> table.sheet().file())
                .collect(Collectors.toSet());
        return tables.stream()
                .filter(table -> !exported.contains(table.sheet().file()) || FailureLogs.isResultsSheet(table))
                .toList();
    }

    private void open(LogTable table) throws InputException {
        try {
            sheets.add(LogSheet.of(table, options.columns(), options.selection(), options.phase() != null));
        } catch (NotALogException none) {
            foreign.addAll(none.problems());
            warnings.add(table.sheet().place() + ": Passed over, since it does not look like a failure log.");
        }
    }

    /** The problems of all sheets are reported together. */
    private void attempt(Step step) {
        try {
            step.run();
        } catch (InputException bad) {
            problems.addAll(bad.problems());
        }
    }

    Optional<LogLayout> firstLayout() {
        return sheets.stream()
                .findFirst()
                .map(sheet -> sheet.layout().listsBugs()
                        ? bugLists().getFirst().parts().getFirst().sheet()
                        : sheet)
                .map(LogSheet::layout);
    }

    List<BugList> bugLists() {
        return BugList.of(
                sheets.stream().filter(sheet -> sheet.layout().listsBugs()).toList(),
                options.selection().allRows(),
                options.components());
    }

    FailureLogs read() throws InputException {
        List<BugList> lists = bugLists();
        Iterator<BugList> unread = lists.iterator();
        Set<Sheet> done = Collections.newSetFromMap(new IdentityHashMap<>());
        for (LogSheet sheet : sheets) {
            if (!sheet.layout().listsBugs()) {
                attempt(() -> readCounts(sheet));
            } else if (!done.contains(sheet.table().sheet())) {
                BugList list = unread.next();
                list.parts().forEach(part -> done.add(part.sheet().table().sheet()));
                attempt(() -> readBugs(list));
            }
        }
        if (!problems.isEmpty() || logs.isEmpty()) {
            throw new InputException(problems.isEmpty() ? foreign : problems);
        }
        return new FailureLogs(
                List.copyOf(logs),
                List.copyOf(layouts),
                List.copyOf(notes),
                Warnings.folded(warnings),
                lists.stream().flatMap(list -> list.filings().stream()).toList(),
                lastDates.stream().max(Comparator.naturalOrder()));
    }

    private void begin(LogSheet sheet) {
        layouts.add(sheet.layout());
        warnings.addAll(sheet.table().sheet().notes());
        warnings.addAll(sheet.layout().warnings());
        warnings.addAll(sheet.fields().warnings());
    }

    private void readBugs(BugList list) throws InputException {
        DailyFailures days = new DailyFailures(list.parts().getFirst().sheet(), options);
        for (BugList.Part part : list.parts()) {
            begin(part.sheet());
            new DatedRows(part.sheet(), options, days).addBugs(part.bugs());
        }
        warnings.addAll(list.warnings());
        List<String> accounts =
                list.parts().stream().map(part -> part.sheet().account().note()).toList();
        if (list.parts().stream().allMatch(part -> part.bugs().isEmpty())) {
            List<String> lines =
                    new ArrayList<>(List.of(list.parts().getFirst().sheet().place() + ": No row counts."));
            lines.addAll(accounts);
            list.parts().forEach(part -> lines.addAll(part.sheet().fields().warnings()));
            throw new InputException(lines);
        }
        add(list.parts().getFirst().sheet(), days.logs(warnings), Map.of());
        lastDates.add(days.lastDate());
        notes.addAll(accounts);
    }

    private void readCounts(LogSheet sheet) throws InputException {
        LogOptions.Phase phase = options.phase();
        if (phase != null
                && sheet.layout().clock().isEmpty()
                && sheet.layout().failures().isPresent()) {
            throw new InputException(sheet.place() + ": No column gives the hours of test. "
                    + sheet.table().columnList() + " Add one headed \"Hours\", or name it (--clock).");
        }
        begin(sheet);
        CellReader cells = new CellReader(sheet.table(), sheet.layout());
        RowsByModule rows = new RowsByModule(sheet, options, cells, warnings);
        if (rows.data().isEmpty() && rows.newFaults().isEmpty()) {
            cells.throwProblems();
            List<String> lines = new ArrayList<>(sheet.fields().warnings());
            lines.addFirst(
                    sheet.place() + ": No row has data" + (phase == null ? "." : " for phase " + phase.number() + "."));
            throw new InputException(lines);
        }
        if (sheet.layout().clockKind() == ClockKind.DATES) {
            DailyFailures days = new DailyFailures(sheet, options);
            new DatedRows(sheet, options, days).addCounts(rows.data(), cells);
            add(sheet, days.logs(warnings), rows.newFaults());
            lastDates.add(days.lastDate());
        } else {
            add(sheet, new ClockedRows(sheet, options, cells).read(rows.data(), notes, warnings), rows.newFaults());
        }
        if (sheet.account().counted() < sheet.account().read()
                || sheet.table().tracker().isPresent()) {
            notes.add(sheet.account().note());
        }
    }

    private void add(LogSheet sheet, Map<String, FailureLog> byModule, Map<String, Double> newFaults) {
        boolean named = sheet.layout().module().isPresent();
        Stream.concat(byModule.keySet().stream(), newFaults.keySet().stream())
                .distinct()
                .forEach(name -> logs.add(new ModuleLog(
                        named ? name : sourceName(sheet.table().sheet()),
                        sheet.place(),
                        named,
                        byModule.getOrDefault(name, FailureLog.EMPTY),
                        newFaults.containsKey(name)
                                ? OptionalDouble.of(newFaults.get(name))
                                : OptionalDouble.empty())));
    }

    /** The sheet's name, unless it is a workbook's only one and was never renamed; else the file's. */
    private String sourceName(Sheet sheet) {
        boolean alone =
                all.stream().filter(other -> other.file().equals(sheet.file())).count() == 1;
        if (sheet.name().isEmpty() || alone && sheet.name().matches("\\p{L}{4,} ?1")) {
            return sheet.file().replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.\\w{1,4}$", "");
        }
        return sheet.name();
    }
}
