package org.trda.exchange.log.columns;

import java.util.Locale;

/** What the column of failures holds. */
public enum CountKind {
    COUNTS("the failures in each interval"),
    TOTALS("the running total of failures");

    private final String meaning;

    CountKind(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
