package org.trda.exchange.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;

/** Finds a log's columns: those the user names, else by their headings, else by what they hold, with a warning. */
final class ColumnFinder {
    private static final List<Heading> CLOCKS_BESIDE_COUNTS = List.of(
            Heading.FAILURE_TIME,
            Heading.GAP,
            Heading.INTERVAL_END,
            Heading.INTERVAL_LENGTH,
            Heading.TIME,
            Heading.PERIOD,
            Heading.DATE);

    /** A bug tracker's export may have a column of hours too, but those went into the fix. */
    private static final List<Heading> CLOCKS_ALONE = List.of(
            Heading.FAILURE_TIME,
            Heading.GAP,
            Heading.DATE,
            Heading.INTERVAL_END,
            Heading.TIME,
            Heading.INTERVAL_LENGTH,
            Heading.PERIOD);

    private static final String ASK = " Name the clock (--clock) and the column of failures, if any (--failures).";

    private final LogTable table;
    private final LogOptions.Columns chosen;
    private final List<String> warnings = new ArrayList<>();
    private Optional<LogColumn> module = Optional.empty();
    private Optional<LogColumn> clock = Optional.empty();
    private Optional<LogColumn> failures = Optional.empty();

    ColumnFinder(LogTable table, LogOptions.Columns chosen) {
        this.table = table;
        this.chosen = chosen;
    }

    LogLayout layout() throws InputException {
        module = named(chosen.module());
        clock = named(chosen.clock());
        failures = named(chosen.failures());
        module = module.or(() -> first(List.of(Heading.MODULE), "--module-column"));
        failures = failures.or(() -> first(countHeadings(), "--failures"));
        clock = clock.or(() -> first(clockHeadings(), "--clock"));
        if (failures.isPresent()) {
            module = module.or(() -> first(List.of(Heading.NAME), "--module-column"));
        }
        if (!isComplete()) {
            completeByContent();
        }
        return new ColumnMeanings(table, chosen, module, warnings).layout(clock, failures);
    }

    private Optional<LogColumn> named(@Nullable String name) throws InputException {
        return name == null ? Optional.empty() : Optional.of(table.named(name));
    }

    private List<Heading> countHeadings() {
        return chosen.countKind() == CountKind.TOTALS
                ? List.of(Heading.TOTAL, Heading.COUNT)
                : List.of(Heading.COUNT, Heading.TOTAL);
    }

    private List<Heading> clockHeadings() {
        Stream<Heading> usual = (failures.isPresent() ? CLOCKS_BESIDE_COUNTS : CLOCKS_ALONE).stream();
        Stream<Heading> wanted = CLOCKS_ALONE.stream()
                .filter(heading -> ColumnMeanings.kindOf(heading)
                        .filter(kind -> kind == chosen.clockKind())
                        .isPresent());
        return Stream.concat(wanted, usual).toList();
    }

    private Optional<LogColumn> first(List<Heading> headings, String option) {
        for (Heading heading : headings) {
            List<LogColumn> found =
                    table.headed(heading).stream().filter(this::isFree).toList();
            if (found.size() > 1) {
                warn("Both " + found.get(0).label() + " and " + found.get(1).label()
                        + " could be meant, perhaps in different units. Took "
                        + found.get(0).label()
                        + "; to take the other, name it (" + option + ").");
            }
            if (!found.isEmpty()) {
                return Optional.of(found.getFirst());
            }
        }
        return Optional.empty();
    }

    private boolean isFree(LogColumn column) {
        return Stream.of(module, clock, failures).flatMap(Optional::stream).noneMatch(column::equals);
    }

    private boolean isComplete() {
        if (clock.isEmpty()) {
            return false;
        }
        ClockKind kind = ColumnMeanings.statedKind(table, clock.get(), chosen).orElse(ClockKind.INTERVAL_ENDS);
        return failures.isPresent()
                || kind.timesFailures()
                || kind == ClockKind.DATES
                || !table.headed(Heading.INDICATOR).isEmpty();
    }

    private void completeByContent() throws InputException {
        boolean nothingKnown = clock.isEmpty() && failures.isEmpty();
        boolean headless =
                table.columns().stream().allMatch(column -> column.title().isEmpty());
        List<LogColumn> unknown = table.columns().stream()
                .filter(column -> isFree(column) && Heading.of(column.title()) == Heading.UNKNOWN)
                // Among named columns, a nameless one holds the row numbers that R and pandas write.
                .filter(column -> headless || !column.title().isEmpty())
                .toList();
        List<LogColumn> numeric = new ArrayList<>(unknown);
        numeric.removeIf(column -> !table.mostly(column, Cell::looksNumeric));
        List<LogColumn> dated = new ArrayList<>(unknown);
        dated.removeIf(column -> !table.mostly(column, DateReader::looksLikeDate));
        if (clock.isEmpty() && dated.size() == 1 && (!headless || unknown.size() == 1)) {
            clock = Optional.of(dated.getFirst());
            warn("Took " + dated.getFirst().label() + " as the date of each row.");
            return;
        }
        int open = (clock.isEmpty() ? 1 : 0) + (failures.isEmpty() ? 1 : 0);
        if (numeric.size() > open || nothingKnown && (numeric.isEmpty() || !dated.isEmpty())) {
            throw unclear(nothingKnown && !headless);
        }
        assign(numeric, unknown);
    }

    private void assign(List<LogColumn> numeric, List<LogColumn> unknown) {
        List<LogColumn> text = new ArrayList<>(unknown);
        text.removeAll(numeric);
        if (module.isEmpty() && numeric.size() == 2 && text.size() == 1) {
            module = Optional.of(text.getFirst());
            warn("Took " + text.getFirst().label() + " as the module.");
        }
        if (clock.isEmpty() && !numeric.isEmpty()) {
            clock = Optional.of(numeric.removeFirst());
        }
        if (!numeric.isEmpty()) {
            failures = Optional.of(numeric.getFirst());
        }
    }

    private InputException unclear(boolean foreign) {
        String place = table.sheet().place();
        return foreign
                ? new NotALogException(place + ": No heading is one of a failure log, such as \"Hours\", \"Failures\","
                        + " \"Failure time\" or \"Date\". " + table.columnList() + ASK)
                : new InputException(place + ": It is not clear what the columns hold. " + table.columnList() + ASK);
    }

    private void warn(String text) {
        warnings.add(table.sheet().place() + ": " + text);
    }
}
