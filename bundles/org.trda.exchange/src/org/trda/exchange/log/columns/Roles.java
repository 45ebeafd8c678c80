package org.trda.exchange.log.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns that have been given a role so far, and what was assumed on the way. */
final class Roles {
    Optional<LogColumn> module = Optional.empty();
    Optional<LogColumn> clock = Optional.empty();
    Optional<LogColumn> failures = Optional.empty();
    final List<String> warnings = new ArrayList<>();

    boolean isFree(LogColumn column) {
        return Stream.of(module, clock, failures).flatMap(Optional::stream).noneMatch(column::equals);
    }
}
