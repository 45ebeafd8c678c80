package org.trda.exchange.log.recording;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.LogOptions.Calendar;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.log.rows.Listing;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.tracker.Heading;
import org.trda.exchange.tracker.Words;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.Schedule;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Recording;

/** Takes the rows of one phase's days from a dated log. Unless the user gives the hours, they are those planned. */
final class DatedPhase {
    /** Days end on such parts of an hour, which add up to the planned hours exactly. */
    private static final double PARTS_OF_AN_HOUR = 16;

    private final SystemModel model;
    private final int phase;
    private final Schedule.Days days;
    private final List<String> notes;
    private final List<String> warnings;
    private final Map<String, Long> planned = new HashMap<>();

    DatedPhase(SystemModel model, int phase, Schedule.Days days, List<String> notes, List<String> warnings) {
        this.model = model;
        this.phase = phase;
        this.days = days;
        this.notes = notes;
        this.warnings = warnings;
        Models.modules(model).forEach(module -> planned.put(module.getName(), Recording.plannedHours(module, phase)));
    }

    FailureLogs read(List<Sheet> sheets, LogOptions options, @Nullable String only) throws InputException {
        Calendar given = options.calendar();
        LocalDate first = Objects.requireNonNullElse(given.from(), days.first());
        LocalDate last = Objects.requireNonNullElse(given.to(), days.last());
        Optional<Sheet> dated = sheets.stream()
                .filter(sheet -> ModelLogs.isDated(LogTable.of(sheet), options.columns()))
                .findFirst();
        if (dated.isEmpty() || sheets.stream().map(LogTable::of).anyMatch(FailureLogs::isResultsSheet)) {
            return ModelLogs.matched(model, FailureLogs.read(sheets, options.with(given.between(first, last))), only);
        }
        Double hoursPerDay = given.hoursPerDay();
        Calendar calendar = new Calendar(
                hoursPerDay == null ? 1 : hoursPerDay, given.order(), first, last, given.week(), given.holidays());
        LogOptions reading = options.with(calendar);
        if (hoursPerDay == null) {
            reading = reading.forPhase(new LogOptions.Phase(phase, untested(dated.get())));
        }
        FailureLogs read = ModelLogs.matched(model, FailureLogs.read(sheets, reading), only);
        long workingDays = calendar.testDays().workingDays(first, last);
        List<ModuleLog> logs = new ArrayList<>(read.logs());
        boolean allMatched = logs.stream().map(ModuleLog::name).allMatch(planned::containsKey);
        if (only == null && allMatched && coversAllModules(read, options)) {
            addQuiet(logs, dated.get(), workingDays * (hoursPerDay == null ? 1 : hoursPerDay));
        }
        notes.add("Phase " + phase + " is taken to run from " + first + " to " + last + ", "
                + Figures.count(workingDays, "working day") + "."
                + (hoursPerDay == null
                        ? " Each module is taken to have spent its planned hours for these days."
                                + " If it did not, give the hours per day (--hours-per-day)."
                        : ""));
        read.lastDate()
                .filter(latest -> given.to() == null && latest.isBefore(last))
                .ifPresent(latest -> warnings.add(dated.get().place() + ": Its last date is " + latest + ", and phase "
                        + phase + " ends on " + last + ". If it was exported before then, give the day (--to)."));
        double share = Math.min(1, (double) workingDays / calendar.testDays().workingDays(days.first(), days.last()));
        return read.with(hoursPerDay == null ? asPlanned(logs, read, share) : logs);
    }

    private Set<String> untested(Sheet sheet) throws InputException {
        Set<String> untested = planned.keySet().stream()
                .filter(name -> planned.getOrDefault(name, 0L) == 0)
                .collect(Collectors.toSet());
        if (untested.size() == planned.size()) {
            throw new InputException(
                    sheet.place() + ": The log has dates, and the model has no planned hours in phase " + phase
                            + ". Allocate first, or give the hours of test that a module gets per day (--hours-per-day).");
        }
        return untested;
    }

    /** Whether a module that the log does not name had no bug, rather than being outside the log. */
    private static boolean coversAllModules(FailureLogs read, LogOptions options) {
        return read.layouts().stream()
                .allMatch(layout -> layout.listsBugs()
                        && layout.module()
                                .filter(column -> column.heading() == Heading.LABELS
                                        || options.selection().conditions().stream()
                                                .noneMatch(condition -> Words.key(condition.column())
                                                        .equals(Words.key(column.reference()))))
                                .isPresent());
    }

    /** A tracker says nothing of a module in which nothing failed. What another log said of it stays. */
    private void addQuiet(List<ModuleLog> logs, Sheet sheet, double length) {
        Set<String> named = logs.stream().map(ModuleLog::name).collect(Collectors.toSet());
        boolean closed = model.getPhases().get(phase - 1).isClosed();
        List<String> quiet = Models.modules(model).stream()
                .filter(module -> !named.contains(module.getName()) && Recording.plannedHours(module, phase) > 0)
                .filter(module -> !Recording.isRecorded(module, phase)
                        || !closed && Estimates.failuresInPhase(module, phase) == 0)
                .map(SoftwareModule::getName)
                .toList();
        FailureLog nothing = new FailureLog(List.of(Stretch.counted(0, length, 0)));
        quiet.forEach(name -> logs.add(new ModuleLog(name, sheet.place(), true, nothing)));
        if (!quiet.isEmpty()) {
            notes.add(sheet.place() + ": No bug is of " + Listing.quoted(quiet) + ": taken as tested with no failure.");
        }
    }

    /** From a clock of days to one of hours. A log of no module stays, to be refused by name. */
    private List<ModuleLog> asPlanned(List<ModuleLog> logs, FailureLogs read, double share) {
        List<ModuleLog> scaled = new ArrayList<>();
        for (ModuleLog log : logs) {
            double hours = planned.getOrDefault(log.name(), 0L) * share;
            if (!planned.containsKey(log.name())
                    || hours == 0 && read.layouts().getFirst().module().isEmpty()) {
                scaled.add(
                        planned.containsKey(log.name()) ? log.withLog(log.log().scaled(0)) : log);
            } else if (hours > 0) {
                scaled.add(log.withLog(spread(log.log(), hours)));
            } else if (log.log().failures() > 0) {
                warnings.add(log.name() + ": Its failures are left out, since it had no planned hours in phase " + phase
                        + ". If it was tested, give the hours per day (--hours-per-day), or enter its results.");
            }
        }
        return scaled;
    }

    private static FailureLog spread(FailureLog byDay, double hours) {
        NavigableMap<Double, Integer> byEnd = new TreeMap<>();
        for (Stretch stretch : byDay.stretches()) {
            double end = Math.ceil(stretch.to() / byDay.end() * hours * PARTS_OF_AN_HOUR) / PARTS_OF_AN_HOUR;
            byEnd.merge(end, stretch.failures(), Integer::sum);
        }
        List<Stretch> stretches = new ArrayList<>();
        byEnd.forEach((end, failures) -> stretches.add(
                Stretch.counted(stretches.isEmpty() ? 0 : stretches.getLast().to(), end, failures)));
        return new FailureLog(stretches);
    }
}
