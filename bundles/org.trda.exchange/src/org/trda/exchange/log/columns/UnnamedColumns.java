package org.trda.exchange.log.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.tracker.Heading;
import org.trda.exchange.tracker.Tracker;

/**
 * Fills the roles that the user and the headings left open, from the columns whose headings say nothing. It does so
 * only where one reading is plain, and passes over no numbers that could be the counts without a word.
 */
final class UnnamedColumns {
    private static final String NAME_THEM =
            " Name the clock (--clock) and the column of failures, if any (--failures).";

    /** A date in a language that is not known. */
    private static final Pattern DATE_LIKE = Pattern.compile("\\d{1,4}[-/. ]+\\p{L}{2,}\\.?[-/. ]+\\d{2,4}\\b.*");

    private final LogTable table;
    private final Columns chosen;
    private final Roles roles;
    private final boolean headless;
    private final List<LogColumn> numeric = new ArrayList<>();
    private final List<LogColumn> dated = new ArrayList<>();
    private final List<LogColumn> text = new ArrayList<>();

    UnnamedColumns(LogTable table, Columns chosen, Roles roles, boolean ofPhase) {
        this.table = table;
        this.chosen = chosen;
        this.roles = roles;
        headless = table.columns().stream().allMatch(column -> column.title().isEmpty());
        for (LogColumn column : table.columns()) {
            boolean open = column.heading() == Heading.UNKNOWN || column.heading() == Heading.NEW_FAULTS && !ofPhase;
            if (roles.isFree(column) && (open || countsDespiteItsHeading(column))) {
                listFor(column).add(column);
            } else if (roles.isFree(column) && column.isOneOf(Heading.PRODUCT, Heading.AREA, Heading.CATEGORY)) {
                text.add(column);
            }
        }
    }

    /** "No" and "Number" stand over counts too. Those neither rise nor fall throughout. */
    private boolean countsDespiteItsHeading(LogColumn column) {
        if (column.heading() != Heading.SERIAL || table.tracker().isPresent()) {
            return false;
        }
        Steps steps = Steps.of(table, column, roles.module);
        return 2 * steps.risesByOne() < steps.count() && !steps.climbs() && roles.clock.isPresent();
    }

    private List<LogColumn> listFor(LogColumn column) {
        if (table.mostly(column, Cell::looksNumeric)) {
            return numeric;
        }
        return table.mostly(column, DateReader::looksLikeDate) ? dated : text;
    }

    void settle() throws InputException {
        if (roles.clock.isEmpty()) {
            findDates();
        }
        Optional<ClockKind> kind = roles.clock.flatMap(clock -> ColumnMeanings.statedKind(table, clock, chosen));
        boolean rowsAreFailures = kind.filter(known -> known.timesFailures() || known == ClockKind.DATES)
                .isPresent();
        boolean counted =
                roles.failures.isPresent() || !table.headed(Heading.INDICATOR).isEmpty();
        if (roles.clock.isPresent() && counted) {
            mentionColumnsWithoutHeading();
        } else if (rowsAreFailures) {
            doubtThatRowsAreFailures(roles.clock.orElseThrow(), kind.orElseThrow());
        } else if (roles.clock.isEmpty() || chosen.failures() == null) {
            assignNumbers();
        }
    }

    private void findDates() throws InputException {
        List<LogColumn> others = table.headed(Heading.OTHER_DATE);
        boolean listsReports =
                roles.failures.isEmpty() && (table.tracker().isPresent() || !others.isEmpty() && numeric.isEmpty());
        List<LogColumn> dates = dated.isEmpty() && roles.failures.isPresent() && numeric.isEmpty() ? others : dated;
        if (dates.size() == 1 && (!headless || numeric.size() + text.size() == 0)) {
            roles.clock = Optional.of(dates.getFirst());
            roles.warnings.add("Took " + dates.getFirst().label() + " as the date of each row.");
        } else if (listsReports) {
            throw noDateOfCreation(
                    Stream.concat(dated.stream(), others.stream()).findFirst());
        }
    }

    private InputException noDateOfCreation(Optional<LogColumn> otherDate) {
        return new InputException(table.sheet().place() + ": "
                + table.tracker()
                        .map(tracker -> "This " + tracker.name() + " export")
                        .orElse("The log")
                + " has no date of creation, which tells when each bug was found. "
                + table.tracker().map(Tracker::dateAdvice).orElse("Add a column headed \"Created\".") + " "
                + otherDate
                        .map(column -> "To date the bugs by " + column.label() + " all the same, name it (--clock "
                                + Columns.argument(column.reference()) + ").")
                        .orElse(table.columnList()));
    }

    private void mentionColumnsWithoutHeading() {
        if (!headless && chosen.failures() == null) {
            numeric.stream()
                    .filter(column -> column.title().isEmpty())
                    .limit(1)
                    .forEach(column -> roles.warnings.add("Did not read " + column.label()
                            + ", which has numbers but no heading. If the headings stand over the wrong columns,"
                            + " name the columns by letter (--clock, --failures)."));
        }
    }

    /** One row a day, with numbers beside it and nothing about a bug, is more likely a diary of testing. */
    private void doubtThatRowsAreFailures(LogColumn clock, ClockKind kind) throws InputException {
        if (chosen.failures() != null || chosen.clockKind() != null && kind != ClockKind.DATES) {
            return;
        }
        List<LogColumn> counts = numeric.stream()
                .filter(column -> {
                    Steps steps = Steps.of(table, column, roles.module);
                    return steps.whole() && !steps.numbersRows();
                })
                .toList();
        List<LogColumn> hours = table.headed(Heading.TIME, Heading.INTERVAL_LENGTH).stream()
                .filter(column -> table.mostly(column, Cell::looksNumeric))
                .toList();
        boolean suspect = !hours.isEmpty()
                || counts.stream()
                        .anyMatch(column -> text.isEmpty()
                                || Steps.of(table, column, roles.module).falls() == 0);
        if (kind == ClockKind.DATES && suspect && isDiary(clock)) {
            throw new Readings(table, chosen, roles.module)
                    .of(List.of(clock), counts)
                    .ask(
                            counts.isEmpty()
                                    ? ColumnMeanings.noFailures(table)
                                    : "It is not clear whether "
                                            + counts.getFirst().label() + " counts failures.");
        }
        if (!counts.isEmpty() && table.tracker().isEmpty()) {
            String labels = counts.stream().limit(3).map(LogColumn::label).collect(Collectors.joining(" or "));
            roles.warnings.add("Took each row as one failure, and did not read " + labels
                    + ". If that counts failures, name it (--failures "
                    + Columns.argument(counts.getFirst().reference()) + ").");
        }
    }

    private boolean isDiary(LogColumn clock) {
        boolean describesBugs = table.tracker().isPresent()
                || clock.heading() == Heading.CREATED
                || !table.headed(Heading.ID, Heading.SUMMARY, Heading.TYPE, Heading.SEVERITY, Heading.STATUS)
                        .isEmpty();
        Set<String> days = new HashSet<>();
        int module = roles.module.map(LogColumn::index).orElse(-1);
        return !describesBugs
                && table.rows().stream().allMatch(row -> days.add(row.text(module) + "\n" + row.text(clock.index())));
    }

    private void assignNumbers() throws InputException {
        boolean nothingKnown = roles.clock.isEmpty() && roles.failures.isEmpty();
        int open = (roles.clock.isEmpty() ? 1 : 0) + (roles.failures.isEmpty() && chosen.failures() == null ? 1 : 0);
        if (numeric.size() > open || nothingKnown && (numeric.isEmpty() || !dated.isEmpty() || listsSomethingElse())) {
            throw unclear(nothingKnown && !headless);
        }
        assignInOrder();
    }

    private void assignInOrder() {
        if (roles.module.isEmpty() && chosen.module() == null && numeric.size() == 2 && text.size() == 1) {
            roles.module = Optional.of(text.getFirst());
            roles.warnings.add("Took " + text.getFirst().label() + " as the module.");
        }
        if (roles.clock.isEmpty() && !numeric.isEmpty()) {
            roles.clock = Optional.of(numeric.removeFirst());
        }
        if (!numeric.isEmpty()) {
            roles.failures = Optional.of(numeric.getFirst());
        }
    }

    /** Whether the table is one of reports or things, whose numbers are no clock unless a unit says so. */
    private boolean listsSomethingElse() {
        boolean wordy = !table.headed(Heading.TYPE, Heading.STATUS, Heading.RESOLUTION, Heading.SUMMARY, Heading.LABELS)
                        .isEmpty()
                || text.size() > 1
                || text.stream()
                        .anyMatch(column -> table.mostly(
                                column, cell -> DATE_LIKE.matcher(cell.text()).matches()));
        return wordy && !headless && numeric.getFirst().unit().isEmpty();
    }

    private InputException unclear(boolean foreign) {
        List<LogColumn> clocks = roles.clock
                .map(List::of)
                .orElseGet(() -> Stream.concat(dated.stream(), numeric.stream()).toList());
        Optional<LogColumn> module = roles.module.or(() -> clocks.stream()
                .limit(Readings.MOST_COLUMNS)
                .filter(clock -> chosen.module() == null)
                .flatMap(clock -> StackedLogs.splitter(table, clock, clocks).stream())
                .findFirst());
        Readings readings = new Readings(table, chosen, module)
                .of(clocks, roles.failures.map(List::of).orElse(numeric));
        return foreign
                ? new NotALogException(readings.after("No heading is one of a failure log, such as \"Hours\","
                        + " \"Failures\", \"Failure time\" or \"Date\". " + table.columnList() + NAME_THEM))
                : readings.ask("It is not clear what the columns hold. " + table.columnList() + NAME_THEM);
    }
}
