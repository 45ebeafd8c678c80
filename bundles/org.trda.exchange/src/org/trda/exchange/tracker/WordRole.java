package org.trda.exchange.tracker;

import java.util.Set;

/** What a word does within a heading, a label or a date. */
public enum WordRole {
    /** Makes a bug of any type or label that has it, as in "Production bug". */
    BUG,
    NOT,
    /** Makes a count or a time a running one. */
    RUNNING,
    /** Adds nothing to the heading of a count. */
    FILLER,
    /** Makes any column one of ids. */
    IDENTIFIER,
    /** Starts a label that names a component, as in "area/login". */
    COMPONENT_SCOPE,
    /** Starts a value that says what a report is, as in "type-bug" or "RESOLVED DUPLICATE". */
    KIND_SCOPE,
    /** Stands for an empty cell. */
    NOTHING,
    /** Labels a row of sums. */
    SUM,
    WEEKDAY;

    private final Set<String> keys = Vocabulary.keys("word", this);

    public boolean has(String word) {
        return keys.contains(Words.key(word));
    }

    Set<String> keys() {
        return keys;
    }
}
