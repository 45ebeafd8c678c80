package org.trda.exchange.log.columns;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.tracker.Heading;

/** Finds a log's columns: those the user names, else by their headings, else by what they hold, with a warning. */
final class ColumnFinder {
    private static final List<Heading> CLOCKS_BESIDE_COUNTS = List.of(
            Heading.FAILURE_TIME,
            Heading.GAP,
            Heading.INTERVAL_END,
            Heading.INTERVAL_LENGTH,
            Heading.TIME,
            Heading.PERIOD,
            Heading.CREATED,
            Heading.DATE);

    /** An export may have columns of hours too, but those went into the fix. */
    private static final List<Heading> CLOCKS_OF_EXPORTS =
            List.of(Heading.FAILURE_TIME, Heading.GAP, Heading.CREATED, Heading.DATE);

    private static final List<Heading> CLOCKS_ALONE = Stream.concat(
                    CLOCKS_OF_EXPORTS.stream(),
                    Stream.of(Heading.INTERVAL_END, Heading.TIME, Heading.INTERVAL_LENGTH, Heading.PERIOD))
            .toList();

    private final LogTable table;
    private final Columns chosen;
    private final boolean ofPhase;
    private final Roles roles = new Roles();

    ColumnFinder(LogTable table, Columns chosen, boolean ofPhase) {
        this.table = table;
        this.chosen = chosen;
        this.ofPhase = ofPhase;
    }

    LogLayout layout() throws InputException {
        if (table.rows().isEmpty()) {
            throw new NotALogException(List.of(table.sheet().place() + ": There is no row of numbers or dates."));
        }
        roles.module = named(chosen.module());
        roles.clock = named(chosen.clock());
        roles.failures = named(chosen.failures());
        findByHeadings();
        boolean onlyNewFaults = ofPhase
                && roles.clock.isEmpty()
                && roles.failures.isEmpty()
                && !table.headed(Heading.NEW_FAULTS).isEmpty();
        if (onlyNewFaults) {
            return new ColumnMeanings(table, chosen, roles).withoutData();
        }
        new UnnamedColumns(table, chosen, roles, ofPhase).settle();
        boolean splitAnyway = roles.module.isPresent()
                || chosen.module() != null
                || ofPhase && !table.headed(Heading.PHASE).isEmpty();
        if (roles.clock.isPresent() && !splitAnyway && table.tracker().isEmpty()) {
            new StackedLogs(table, chosen, roles.clock.get(), roles.failures)
                    .check()
                    .ifPresent(roles.warnings::add);
        }
        return new ColumnMeanings(table, chosen, roles).layout();
    }

    private Optional<LogColumn> named(@Nullable String name) throws InputException {
        boolean none =
                name == null || name.equals(Columns.NONE) && table.find(name).isEmpty();
        return name == null || none ? Optional.empty() : Optional.of(table.named(name));
    }

    private void findByHeadings() {
        if (chosen.module() == null) {
            roles.module = first(List.of(Heading.MODULE), "--module-column");
        }
        if (chosen.failures() == null) {
            roles.failures = first(countHeadings(), "--failures")
                    .filter(column -> table.tracker().isEmpty() || table.mostly(column, Cell::looksNumeric));
        }
        roles.clock = roles.clock.or(() -> first(clockHeadings(), "--clock"));
        if (roles.failures.isPresent() && chosen.module() == null) {
            roles.module = roles.module.or(() -> first(List.of(Heading.NAME), "--module-column"));
        }
    }

    private List<Heading> countHeadings() {
        return chosen.countKind() == CountKind.TOTALS
                ? List.of(Heading.TOTAL, Heading.COUNT)
                : List.of(Heading.COUNT, Heading.TOTAL);
    }

    private List<Heading> clockHeadings() {
        List<Heading> alone = table.tracker().isPresent() ? CLOCKS_OF_EXPORTS : CLOCKS_ALONE;
        Stream<Heading> usual = (roles.failures.isPresent() ? CLOCKS_BESIDE_COUNTS : alone).stream();
        Stream<Heading> wanted = CLOCKS_ALONE.stream()
                .filter(heading -> ColumnMeanings.kindOf(heading)
                        .filter(kind -> kind == chosen.clockKind())
                        .isPresent());
        return Stream.concat(wanted, usual).toList();
    }

    private Optional<LogColumn> first(List<Heading> headings, String option) {
        for (Heading heading : headings) {
            List<LogColumn> found =
                    table.headed(heading).stream().filter(roles::isFree).toList();
            if (!found.isEmpty()) {
                LogColumn taken = found.getFirst();
                found.stream()
                        .skip(1)
                        .filter(other ->
                                heading != Heading.MODULE || !other.title().equals(taken.title()))
                        .limit(1)
                        .forEach(other -> roles.warnings.add("Both " + taken.label() + " and " + other.label()
                                + " could be meant, perhaps in different units. Took " + taken.label()
                                + "; to take the other, name it (" + option + ")."));
                return Optional.of(taken);
            }
        }
        return Optional.empty();
    }
}
