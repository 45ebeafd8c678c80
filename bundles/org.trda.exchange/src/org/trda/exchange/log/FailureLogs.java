package org.trda.exchange.log;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trda.core.text.InputException;
import org.trda.exchange.log.columns.ClockKind;
import org.trda.exchange.log.columns.LogLayout;
import org.trda.exchange.log.columns.LogTable;
import org.trda.exchange.log.rows.BugList;
import org.trda.exchange.log.rows.Listing;
import org.trda.exchange.table.Cell;
import org.trda.exchange.table.Sheet;
import org.trda.exchange.tracker.Heading;

/**
 * The logs in some files: one for each value of a module column, or else for each sheet.
 *
 * @param logs at least one
 * @param layouts how each sheet that held a log was read
 * @param notes the account of the rows, and what was converted
 * @param warnings what was assumed
 * @param filings the components of lists of bugs
 * @param lastDate the latest in any row that was taken for a date, counted or not
 */
public record FailureLogs(
        List<ModuleLog> logs,
        List<LogLayout> layouts,
        List<String> notes,
        List<String> warnings,
        List<BugList.Filing> filings,
        Optional<LocalDate> lastDate) {
    /** Among several sheets, one that is hidden or is no log is passed over with a warning. */
    public static FailureLogs read(List<Sheet> sheets, LogOptions options) throws InputException {
        return new LogReader(sheets, options).read();
    }

    /** The lists of bugs among some sheets, before their dates are read. */
    public static List<BugList> bugLists(List<Sheet> sheets, LogOptions options) {
        return new LogReader(sheets, options).bugLists();
    }

    /** How the first log among some sheets is read, whatever its cells hold. Empty where that is not clear. */
    public static Optional<LogLayout> layout(List<Sheet> sheets, LogOptions options) {
        return new LogReader(sheets, options).firstLayout();
    }

    /** Whether it is the sheet that an exported workbook has to fill in. */
    public static boolean isResultsSheet(LogTable table) {
        return Stream.of(Heading.PHASE, Heading.MODULE, Heading.PLANNED, Heading.COUNT)
                .noneMatch(heading -> table.headed(heading).isEmpty());
    }

    /** A model counts in hours: a warning for each clock that is taken to, but does not say so. */
    public List<String> unitWarnings(LogOptions options) {
        return layouts.stream()
                .filter(layout -> layout.clockKind() != ClockKind.DATES)
                .flatMap(layout -> layout.clock().stream())
                .filter(clock -> options.hoursPerUnitOf(clock).isEmpty())
                .map(clock -> "Took one unit of " + clock.label()
                        + " as one hour of test. If it is not, give the hours per unit (--hours-per-unit).")
                .distinct()
                .toList();
    }

    /** With one module's log alone. A single log that names no module is taken to be this one's. */
    public FailureLogs about(String module) throws InputException {
        if (logs.size() == 1 && !logs.getFirst().named()) {
            return with(List.of(logs.getFirst().withName(module)));
        }
        return with(List.of(logs.stream()
                .filter(log -> log.name().equalsIgnoreCase(module))
                .findFirst()
                .orElseThrow(() -> new InputException(logs.getFirst().place() + ": No log is about "
                        + Cell.quote(module) + ". There are logs of "
                        + Listing.quoted(logs.stream().map(ModuleLog::name).toList()) + "."))));
    }

    public FailureLogs with(List<ModuleLog> others) {
        return new FailureLogs(List.copyOf(others), layouts, notes, warnings, filings, lastDate);
    }
}
