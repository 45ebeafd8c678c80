package org.trda.cli.log;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.cli.options.TableOptions;
import org.trda.cli.output.TextTable;
import org.trda.core.calendar.WorkingWeek;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogFiles;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.Warnings;
import org.trda.exchange.log.columns.ClockKind;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.columns.CountKind;
import org.trda.exchange.log.columns.DateOrder;
import org.trda.exchange.log.recording.ModelLogs;
import org.trda.exchange.log.recording.SavedReading;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.exchange.log.rows.Condition;
import org.trda.exchange.log.rows.Selection;
import org.trda.exchange.table.ReadOptions;
import org.trda.exchange.table.Sheet;
import org.trda.model.SystemModel;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads failure logs. */
public final class LogReading {
    @Mixin
    private TableOptions table = new TableOptions();

    @Option(
            names = "--module",
            paramLabel = "NAME",
            description = "The module that a single log is about, or the one to take from a log of many.")
    private @Nullable String module;

    @Option(
            names = "--module-column",
            paramLabel = "COLUMN",
            description = "The column that names the modules, or none. A COLUMN is a heading or a letter.")
    private @Nullable String moduleColumn;

    @Option(
            names = "--clock",
            paramLabel = "COLUMN",
            description = "The column that measures testing, such as one of effort. Default: detected.")
    private @Nullable String clock;

    @Option(names = "--clock-is", paramLabel = "KIND", description = "What it holds: ${COMPLETION-CANDIDATES}.")
    private @Nullable ClockKind clockKind;

    @Option(
            names = "--failures",
            paramLabel = "COLUMN",
            description = "The column of failures, or none. Default: detected.")
    private @Nullable String failures;

    @Option(names = "--failures-are", paramLabel = "KIND", description = "What it holds: ${COMPLETION-CANDIDATES}.")
    private @Nullable CountKind countKind;

    @Option(
            names = "--hours-per-unit",
            paramLabel = "HOURS",
            converter = Positive.class,
            description = "The hours of test in one unit of the clock. Default: as its heading says, or 1.")
    private @Nullable Double hoursPerUnit;

    @Option(
            names = "--until",
            paramLabel = "TIME",
            converter = Positive.class,
            description = "Where observation ended, on the log's clock, if that was after its last row.")
    private @Nullable Double until;

    @Option(
            names = "--hours-per-day",
            paramLabel = "HOURS",
            converter = Positive.class,
            description = "For a log of dates: the hours of test that a module gets per day.")
    private @Nullable Double hoursPerDay;

    @Option(
            names = "--working-days",
            paramLabel = "DAYS",
            converter = Week.class,
            description = "The days on which testing ran, such as mon-fri. Default: all, or those of a dated model.")
    private @Nullable WorkingWeek week;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "How to read 01/02/2024: ${COMPLETION-CANDIDATES}.")
    private @Nullable DateOrder dateOrder;

    @Option(
            names = "--from",
            paramLabel = "YYYY-MM-DD",
            description = "For a log of dates: the first day of testing. Default: the earliest date.")
    private @Nullable LocalDate from;

    @Option(
            names = "--to",
            paramLabel = "YYYY-MM-DD",
            description = "For a log of dates: the last day of testing. Default: the latest date.")
    private @Nullable LocalDate to;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE[,VALUE...]",
            converter = Where.class,
            description = "Keep only such rows; with != all others; with += count them beside the bugs. Repeatable.")
    private List<Condition> conditions = new ArrayList<>();

    @Option(names = "--all-rows", description = "Count every row of a tracker's export, not just the bugs.")
    private boolean allRows;

    @Option(
            names = "--map",
            paramLabel = "COMPONENT[,...]=MODULE",
            converter = Mapping.class,
            description = "Count these components' bugs for a module, or for none if it is left out."
                    + " (none) stands for bugs with no component, * for all other components. Repeatable.")
    private List<ComponentMap> mappings = new ArrayList<>();

    public LogOptions options() {
        return new LogOptions(
                new Columns(moduleColumn, clock, clockKind, failures, countKind),
                new LogOptions.Calendar(hoursPerDay, dateOrder, from, to, week, Set.of()),
                new Selection(conditions, allRows),
                ComponentMap.EMPTY.with(mappings.stream()
                        .flatMap(each -> each.assignments().stream())
                        .toList()),
                hoursPerUnit,
                until,
                null);
    }

    /** Reads the logs, and prints the account of their rows and what was assumed. */
    public FailureLogs read(List<Path> files, LogOptions options, PrintWriter err) throws InputException {
        FailureLogs read = FailureLogs.read(sheets(files, options.namedColumns(), allRows), options);
        note(read.notes(), err);
        warn(read.warnings(), err);
        String wanted = module;
        return wanted == null ? read : read.about(wanted);
    }

    /**
     * The same for a model.
     *
     * @param afresh whether to pass over what the model remembers of the last dated log
     */
    public ModelLogs read(List<Path> files, SystemModel model, int phase, boolean afresh, PrintWriter err)
            throws InputException {
        LogOptions given = options();
        SavedReading saved = new SavedReading(model);
        List<String> named = new ArrayList<>(given.namedColumns());
        named.addAll(saved.options().namedColumns());
        List<Sheet> sheets = sheets(files, named, allRows);
        List<String> warnings = new ArrayList<>();
        LogOptions options = afresh ? given : saved.complete(given, sheets, phase, warnings);
        if (options.selection().allRows() && sheets.stream().anyMatch(sheet -> sheet.filteredOut() > 0)) {
            sheets = sheets(files, named, true);
        }
        note(RememberedOptions.note(given, options).stream().toList(), err);
        ModelLogs read = ModelLogs.read(model, phase, sheets, options, module);
        warnings.addAll(read.warnings());
        note(read.notes(), err);
        warn(warnings, err);
        return read;
    }

    private List<Sheet> sheets(List<Path> files, List<String> named, boolean hiddenRows) throws InputException {
        ReadOptions options = hiddenRows ? table.toReadOptions().withFilteredRows() : table.toReadOptions();
        List<Sheet> sheets = new ArrayList<>();
        for (Path file : files) {
            sheets.addAll(LogFiles.read(file, file.toString(), options, named, Progress.NONE));
        }
        return sheets;
    }

    private static void note(List<String> notes, PrintWriter err) {
        notes.forEach(note -> err.println("note: " + TextTable.printable(note)));
    }

    public static void warn(List<String> warnings, PrintWriter err) {
        Warnings.folded(warnings).forEach(warning -> err.println("warning: " + TextTable.printable(warning)));
    }

    /** Turns the refusal of a value into a usage error. */
    @NonNullByDefault({})
    private abstract static class Parsed<T> implements ITypeConverter<T> {
        abstract T parse(String text) throws InputException;

        @Override
        public T convert(String text) {
            try {
                return parse(text);
            } catch (InputException bad) {
                throw new TypeConversionException(bad.getMessage());
            }
        }
    }

    @NonNullByDefault({})
    public static final class Positive extends Parsed<Double> {
        @Override
        Double parse(String text) throws InputException {
            return LogOptions.positive(text);
        }
    }

    @NonNullByDefault({})
    static final class Week extends Parsed<WorkingWeek> {
        @Override
        WorkingWeek parse(String text) throws InputException {
            return WorkingWeek.parse(text);
        }
    }

    @NonNullByDefault({})
    static final class Where extends Parsed<Condition> {
        @Override
        Condition parse(String text) throws InputException {
            return Condition.parse(text);
        }
    }

    @NonNullByDefault({})
    static final class Mapping extends Parsed<ComponentMap> {
        @Override
        ComponentMap parse(String text) throws InputException {
            return ComponentMap.EMPTY.with(ComponentMap.Assignment.parse(text));
        }
    }
}
