package org.trda.exchange.log.recording;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.calendar.WorkCalendar;
import org.trda.core.calendar.WorkingWeek;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.LogOptions.Calendar;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.columns.ClockKind;
import org.trda.exchange.log.columns.Columns;
import org.trda.exchange.log.columns.LogLayout;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.log.rows.ComponentMap;
import org.trda.exchange.log.rows.ComponentMap.Assignment;
import org.trda.exchange.table.Sheet;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.Schedule;
import org.trda.model.progress.Estimates;

/**
 * Logs as a model takes them: under the names of its modules, and cut to its dates.
 *
 * @param phase from 1, or {@link Estimates#HISTORY}
 * @param options as they are to be remembered
 */
public record ModelLogs(int phase, FailureLogs read, LogOptions options, List<String> notes, List<String> warnings) {
    /** @param only the module that a single log is about, or the one to take from many */
    public static ModelLogs read(
            SystemModel model, int phase, List<Sheet> sheets, LogOptions given, @Nullable String only)
            throws InputException {
        LogOptions options = given.with(onto(model, given.components()));
        Optional<Schedule.Days> days = daysOf(model, phase);
        boolean hasDates = !Schedule.days(model).isEmpty() || days.isPresent();
        WorkCalendar work = Schedule.calendar(model);
        WorkingWeek week = given.calendar().week();
        Calendar calendar = week == null && !hasDates
                ? given.calendar()
                : given.calendar().on(week == null ? work.week() : week, work.holidays());
        LogOptions reading = phase == Estimates.HISTORY
                ? options.with(calendar)
                : options.with(calendar).forPhase(phase);
        List<String> notes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        FailureLogs read;
        if (days.isPresent()) {
            read = new DatedPhase(model, phase, days.get(), notes, warnings).read(sheets, reading, only);
        } else {
            read = matched(model, beforeThePhases(model, sheets, reading, notes), only);
            if (phase != Estimates.HISTORY && read.lastDate().isPresent() && calendar.from() == null) {
                warnings.add("Phase " + phase + " has no dates, so the earliest rows count for it too."
                        + " To cut a log into phases, give them dates (--phase-dates of allocate).");
            }
        }
        notes.addAll(0, read.notes());
        warnings.addAll(0, read.warnings());
        warnings.addAll(read.unitWarnings(reading));
        return new ModelLogs(phase, read, options, List.copyOf(notes), List.copyOf(warnings));
    }

    /** So that components match the model's modules by name. */
    public static ComponentMap onto(SystemModel model, ComponentMap map) {
        return map.onto(
                Models.modules(model).stream().map(SoftwareModule::getName).toList());
    }

    public static Optional<Schedule.Days> daysOf(SystemModel model, int phase) {
        return phase >= 1 && phase <= model.getPhases().size() ? Schedule.days(model, phase - 1) : Optional.empty();
    }

    public static boolean anyDated(List<Sheet> sheets, Columns columns) {
        return sheets.stream().anyMatch(sheet -> isDated(LogTable.of(sheet), columns));
    }

    static boolean isDated(LogTable table, Columns columns) {
        try {
            return LogLayout.of(table, columns, false).clockKind() == ClockKind.DATES;
        } catch (InputException unclear) {
            // Reading the log meets the same problem, and names it.
            return false;
        }
    }

    /** A history ends where phase 1 starts, or the bugs of the phases would count twice. */
    private static FailureLogs beforeThePhases(
            SystemModel model, List<Sheet> sheets, LogOptions options, List<String> notes) throws InputException {
        FailureLogs read = FailureLogs.read(sheets, options);
        Optional<LocalDate> start = Schedule.date(model.getStartDate())
                .filter(day -> options.phase() == null && options.calendar().to() == null)
                .filter(day ->
                        read.lastDate().filter(last -> !last.isBefore(day)).isPresent());
        if (start.isEmpty()) {
            return read;
        }
        String cause = "A history ends before phase 1, which starts on " + start.get() + ".";
        try {
            notes.add(cause + " Record the later rows as the results of their phases.");
            Calendar calendar = options.calendar();
            return FailureLogs.read(
                    sheets,
                    options.with(calendar.between(calendar.from(), start.get().minusDays(1))));
        } catch (InputException nothingBefore) {
            throw new InputException(
                    read.logs().getFirst().place() + ": " + cause + " The log has no earlier day. Record it as the"
                            + " results of a phase, or give the last day of the history (--to).",
                    nothingBefore);
        }
    }

    /** A component that the model lacks is no obstacle where it has no bug in the days that count. */
    static FailureLogs matched(SystemModel model, FailureLogs read, @Nullable String only) throws InputException {
        LogTargets targets = new LogTargets(model);
        List<ModuleLog> logs = targets.renamed((only == null ? read : read.about(only)).logs());
        List<ModuleLog> needed = logs.stream()
                .filter(log -> read.filings().isEmpty()
                        || log.log().failures() > 0
                        || targets.module(log.name()).isPresent())
                .toList();
        return read.with(needed.isEmpty() && Models.modules(model).isEmpty() ? logs : needed);
    }

    public List<ModuleLog> logs() {
        return read.logs();
    }

    /** A single log, given to another module than the one it names. */
    public ModelLogs as(String module) {
        return new ModelLogs(phase, read.with(List.of(logs().getFirst().withName(module))), options, notes, warnings);
    }

    void requireSome() throws InputException {
        if (logs().isEmpty()) {
            throw new InputException(Stream.concat(Stream.of("No row is of a module of the model."), notes.stream())
                    .toList());
        }
    }

    /** Whether the logs are lists of bugs under components, which the user can give to modules. */
    public boolean hasComponents() {
        return !read.filings().isEmpty();
    }

    /**
     * Keeps in the model how a dated log was read.
     *
     * @param created the modules that were made for components, which keep those even when they are renamed
     */
    void remember(SystemModel model, Set<String> created) {
        if (read.lastDate().isPresent()) {
            List<Assignment> own = read.filings().stream()
                    .filter(filing -> created.contains(filing.module()))
                    .filter(filing -> options.components().given(filing.name()).isEmpty())
                    .map(filing -> new Assignment(filing.path(), filing.module()))
                    .toList();
            new SavedReading(model).store(options.with(options.components().with(own)), phase);
        }
    }
}
