package org.trda.exchange.log.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.tracker.Heading;

/** The ways to read a log that its numbers allow, as the lines of a question. Each line has the options that choose it. */
final class Readings {
    static final int MOST_COLUMNS = 12;
    private static final int MOST_LINES = 16;

    private final LogTable table;
    private final Columns chosen;
    private final Optional<LogColumn> module;
    private final Map<LogColumn, Steps> steps = new HashMap<>();
    private final Set<String> lines = new LinkedHashSet<>();

    Readings(LogTable table, Columns chosen, Optional<LogColumn> module) {
        this.table = table;
        this.chosen = chosen;
        this.module = module;
    }

    /** Adds the readings with one of the first columns for the clock, and one of the others, or none, for failures. */
    Readings of(List<LogColumn> clocks, List<LogColumn> counts) {
        List<LogColumn> someClocks = clocks.stream().limit(MOST_COLUMNS).toList();
        for (LogColumn clock : someClocks) {
            counts.stream()
                    .limit(MOST_COLUMNS)
                    .filter(failures ->
                            !failures.equals(clock) && steps(failures).whole())
                    .forEach(failures -> addIntervals(clock, failures));
        }
        if (chosen.countKind() == null && (chosen.failures() == null || Columns.NONE.equals(chosen.failures()))) {
            someClocks.forEach(this::addSingles);
            if (chosen.clock() == null) {
                counts.stream()
                        .limit(MOST_COLUMNS)
                        .filter(column -> !column.isOneOf(Heading.COUNT, Heading.TOTAL))
                        .forEach(this::addSingles);
            }
        }
        return this;
    }

    private void addIntervals(LogColumn clock, LogColumn failures) {
        for (ClockKind kind : intervalKinds(clock)) {
            if (steps(failures).falls() == 0 && steps(failures).rises() > 0) {
                add(clock, kind, Optional.of(failures), CountKind.TOTALS);
            }
            add(clock, kind, Optional.of(failures), CountKind.COUNTS);
        }
    }

    private List<ClockKind> intervalKinds(LogColumn clock) {
        if (isDated(clock)) {
            return List.of(ClockKind.DATES);
        }
        if (!steps(clock).climbs()) {
            return List.of(ClockKind.INTERVAL_LENGTHS);
        }
        return steps(clock).numbersRows()
                ? List.of(ClockKind.INTERVAL_ENDS)
                : List.of(ClockKind.INTERVAL_ENDS, ClockKind.INTERVAL_LENGTHS);
    }

    private void addSingles(LogColumn clock) {
        if (isDated(clock)) {
            add(clock, ClockKind.DATES, Optional.empty(), CountKind.COUNTS);
        } else if (!steps(clock).numbersRows()
                && steps(clock).ties() < Math.max(1, steps(clock).count())) {
            if (steps(clock).falls() == 0) {
                add(clock, ClockKind.FAILURE_TIMES, Optional.empty(), CountKind.COUNTS);
            }
            add(clock, ClockKind.GAPS, Optional.empty(), CountKind.COUNTS);
        }
    }

    /** Unless it goes against what the user has said. */
    void add(LogColumn clock, ClockKind kind, Optional<LogColumn> failures, CountKind countKind) {
        if (chosen.clockKind() != null && chosen.clockKind() != kind
                || chosen.countKind() != null && chosen.countKind() != countKind) {
            return;
        }
        String noCounts = kind == ClockKind.DATES ? Columns.NONE : null;
        Optional<LogColumn> split = module.filter(column -> column.heading() != Heading.MODULE);
        Columns options = new Columns(
                split.isPresent() ? reference(split.get()) : null,
                reference(clock),
                kind,
                failures.isPresent() ? reference(failures.get()) : noCounts,
                failures.isPresent() ? countKind : null);
        String roles = new LogLayout(split, Optional.of(clock), kind, failures, countKind, Optional.empty(), List.of())
                .roles();
        lines.add((failures.isPresent() ? "Read " : "Take each row as one failure, with ") + roles + " ("
                + options.optionsBeyond(chosen) + ").");
    }

    /** Its letter, where its heading would name another column. */
    private String reference(LogColumn column) {
        return table.find(column.reference()).equals(Optional.of(column))
                        && !column.title().startsWith("-")
                ? column.reference()
                : Cell.letters(column.index());
    }

    private boolean isDated(LogColumn column) {
        return column.isOneOf(Heading.DATE, Heading.CREATED) || table.mostly(column, DateReader::looksLikeDate);
    }

    private Steps steps(LogColumn column) {
        return steps.computeIfAbsent(column, key -> Steps.of(table, column, module));
    }

    Readings and(Readings others) {
        lines.addAll(others.lines);
        return this;
    }

    /** The cause, then a line for each reading. */
    List<String> after(String cause) {
        List<String> question = new ArrayList<>();
        question.add(table.sheet().place() + ": " + cause + (lines.isEmpty() ? "" : " It can be read like this:"));
        lines.stream().limit(MOST_LINES).forEach(question::add);
        if (lines.size() > MOST_LINES) {
            question.add("Or likewise, with other columns.");
        }
        return question;
    }

    InputException ask(String cause) {
        return new InputException(after(cause));
    }
}
