package org.trda.exchange.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.trda.core.estimation.FailureLog;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Row;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.table.Tables;

/**
 * The logs in some files: one for each value of a module column, or else for each sheet.
 *
 * @param logs at least one
 * @param layouts how each sheet that held a log was read
 * @param warnings what was assumed or left out
 */
public record FailureLogs(List<ModuleLog> logs, List<LogLayout> layouts, List<String> warnings) {
    private static final Pattern HOURS = Pattern.compile("hour|\\bh(rs?)?\\b", Pattern.CASE_INSENSITIVE);

    public static FailureLogs read(List<Path> files, ReadOptions tableOptions, LogOptions options)
            throws InputException {
        List<Sheet> sheets = new ArrayList<>();
        for (Path file : files) {
            sheets.addAll(Tables.read(file, tableOptions));
        }
        return read(sheets, options);
    }

    /** Among several sheets, one that is hidden or is no log is passed over with a warning. */
    public static FailureLogs read(List<Sheet> sheets, LogOptions options) throws InputException {
        FailureLogs all = new FailureLogs(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<String> problems = new ArrayList<>();
        List<String> foreign = new ArrayList<>();
        boolean anyShown = sheets.stream().anyMatch(sheet -> !sheet.hidden());
        for (Sheet sheet : sheets) {
            try {
                if (sheet.hidden() && anyShown) {
                    all.warnings.add(sheet.place() + ": Passed over, since it is hidden.");
                } else {
                    all.add(LogTable.of(sheet), options, sheets);
                }
            } catch (NotALogException none) {
                foreign.addAll(none.problems());
                all.warnings.add(sheet.place() + ": Passed over, since it does not look like a failure log.");
            } catch (InputException bad) {
                problems.addAll(bad.problems());
            }
        }
        if (!problems.isEmpty() || all.logs.isEmpty()) {
            throw new InputException(problems.isEmpty() ? foreign : problems);
        }
        return new FailureLogs(List.copyOf(all.logs), List.copyOf(all.layouts), List.copyOf(all.warnings));
    }

    /** A model counts in hours: a warning for each clock that is taken to, but does not say so. */
    public List<String> unitWarnings(LogOptions options) {
        return layouts.stream()
                .filter(layout -> options.hoursPerUnit() == null && layout.clockKind() != ClockKind.DATES)
                .flatMap(layout -> layout.clock().stream())
                .filter(clock -> !HOURS.matcher(clock.title()).find())
                .map(clock -> "Took one unit of " + clock.label()
                        + " as one hour of test. If it is not, give the hours per unit (--hours-per-unit).")
                .distinct()
                .toList();
    }

    /** How a sheet would be read, whatever its cells hold. */
    public static LogLayout layout(LogTable table, LogOptions.Columns chosen) throws InputException {
        if (table.rows().isEmpty()) {
            throw new NotALogException(table.sheet().place() + ": There is no row of numbers or dates.");
        }
        return new ColumnFinder(table, chosen).layout();
    }

    private void add(LogTable table, LogOptions options, List<Sheet> sheets) throws InputException {
        Sheet sheet = table.sheet();
        if (table.rows().size() > Limits.OBSERVATIONS) {
            throw new InputException(
                    sheet.place() + ": A log may have at most " + Figures.count(Limits.OBSERVATIONS, "row") + ".");
        }
        LogLayout layout = layout(table, options.columns());
        if (layout.clock().isEmpty() && options.phase() != null) {
            throw new InputException(sheet.place() + ": No column gives the hours of test. " + table.columnList()
                    + " Add one headed \"Hours\", or name it (--clock).");
        }
        layouts.add(layout);
        warnings.addAll(sheet.notes());
        warnings.addAll(layout.warnings());
        CellReader cells = new CellReader(table, layout);
        Map<String, List<Row>> rows = RowsByModule.of(table, layout, options.phase(), cells, warnings);
        if (rows.isEmpty()) {
            cells.throwProblems();
            throw new InputException(sheet.place() + ": No row has data"
                    + (options.phase() == null ? "." : " for phase " + options.phase() + "."));
        }
        Map<String, FailureLog> byModule = layout.clockKind() == ClockKind.DATES
                ? new DatedRows(table, layout, cells, options.calendar()).read(rows, warnings)
                : clocked(new ClockedRows(table, layout, cells), rows, options, cells);
        boolean named = layout.module().isPresent();
        byModule.forEach((name, log) ->
                logs.add(new ModuleLog(named ? name : sourceName(sheet, sheets), sheet.place(), named, log)));
    }

    private Map<String, FailureLog> clocked(
            ClockedRows reader, Map<String, List<Row>> rows, LogOptions options, CellReader cells)
            throws InputException {
        Map<String, FailureLog> byModule = new LinkedHashMap<>();
        rows.forEach((name, own) -> byModule.put(name, reader.read(own)));
        cells.throwProblems();
        Double until = options.until();
        Double hoursPerUnit = options.hoursPerUnit();
        for (Map.Entry<String, List<Row>> module : rows.entrySet()) {
            FailureLog log = Objects.requireNonNull(byModule.get(module.getKey()));
            if (options.phase() == null) {
                warnings.addAll(reader.disagreements(module.getValue(), log));
            }
            log = until == null ? log : reader.extended(log, until);
            byModule.put(module.getKey(), hoursPerUnit == null ? log : log.scaled(hoursPerUnit));
        }
        return byModule;
    }

    /** The sheet's name, unless it is a workbook's only one and was never renamed; else the file's. */
    private static String sourceName(Sheet sheet, List<Sheet> sheets) {
        boolean alone = sheets.stream()
                        .filter(other -> other.file().equals(sheet.file()))
                        .count()
                == 1;
        if (sheet.name().isEmpty() || alone && sheet.name().matches("\\p{L}{4,} ?1")) {
            return sheet.file().replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.\\w{1,4}$", "");
        }
        return sheet.name();
    }
}
