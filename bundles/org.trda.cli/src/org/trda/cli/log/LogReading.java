package org.trda.cli.log;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.cli.options.TableOptions;
import org.trda.cli.output.TextTable;
import org.trda.core.text.InputException;
import org.trda.exchange.log.ClockKind;
import org.trda.exchange.log.CountKind;
import org.trda.exchange.log.DateOrder;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.table.Cell;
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
            description = "The column that names the modules. A COLUMN is a heading or a letter.")
    private @Nullable String moduleColumn;

    @Option(
            names = "--clock",
            paramLabel = "COLUMN",
            description = "The column that measures testing, such as one of effort. Default: detected.")
    private @Nullable String clock;

    @Option(names = "--clock-is", paramLabel = "KIND", description = "What it holds: ${COMPLETION-CANDIDATES}.")
    private @Nullable ClockKind clockKind;

    @Option(names = "--failures", paramLabel = "COLUMN", description = "The column of failures. Default: detected.")
    private @Nullable String failures;

    @Option(names = "--failures-are", paramLabel = "KIND", description = "What it holds: ${COMPLETION-CANDIDATES}.")
    private @Nullable CountKind countKind;

    @Option(
            names = "--hours-per-unit",
            paramLabel = "HOURS",
            converter = Positive.class,
            description = "The hours of test in one unit of the clock. Default: 1.")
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
            description = "For a log of dates: the hours of test that a module gets per calendar day.")
    private @Nullable Double hoursPerDay;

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

    public LogOptions options() {
        return new LogOptions(
                new LogOptions.Columns(moduleColumn, clock, clockKind, failures, countKind),
                new LogOptions.Calendar(hoursPerDay, dateOrder, from, to),
                hoursPerUnit,
                until,
                null);
    }

    /** Reads the logs, and prints what was assumed. */
    public FailureLogs read(List<Path> files, LogOptions options, PrintWriter err) throws InputException {
        FailureLogs read = FailureLogs.read(files, table.toReadOptions(), options);
        warn(read.warnings(), err);
        String wanted = module;
        return wanted == null
                ? read
                : new FailureLogs(List.of(pick(read.logs(), wanted)), read.layouts(), read.warnings());
    }

    public static void warn(List<String> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("warning: " + TextTable.printable(warning)));
    }

    private static ModuleLog pick(List<ModuleLog> logs, String wanted) throws InputException {
        if (logs.size() == 1 && !logs.getFirst().named()) {
            return logs.getFirst().withName(wanted);
        }
        return logs.stream()
                .filter(log -> log.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(logs.getFirst().place() + ": No log is about " + Cell.quote(wanted)
                                + ". There are logs of "
                                + logs.stream()
                                        .limit(20)
                                        .map(log -> Cell.quote(log.name()))
                                        .collect(Collectors.joining(", "))
                                + (logs.size() > 20 ? " and more." : ".")));
    }

    @NonNullByDefault({})
    static final class Positive implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return LogOptions.positive(text);
            } catch (InputException bad) {
                throw new TypeConversionException(bad.getMessage());
            }
        }
    }
}
