package org.trda.exchange.log.rows;

import org.trda.core.text.Figures;

/** Why a row does not count, in the order in which an account lists them. */
public enum Reason {
    NOT_A_BUG("that is no bug", "that are no bugs"),
    DUPLICATE("duplicate", "duplicates"),
    INVALID("invalid"),
    UNREPRODUCIBLE("not reproducible"),
    PULL_REQUEST("pull request", "pull requests"),
    FILTERED("by your filter"),
    HIDDEN("hidden by the workbook's filter"),
    REPEATED("listed twice"),
    NO_COMPONENT("with no component"),
    SKIPPED_COMPONENT("of a component that counts for no module", "of components that count for no module"),
    OUTSIDE_DAYS("outside the days of testing"),
    NO_HOURS("of a module with no planned hours", "of modules with no planned hours"),
    OTHER_PHASE("of another phase", "of other phases"),
    NOT_KNOWN("with no value"),
    NOT_DATA("that is no data", "that are no data");

    private final String ofOne;
    private final String ofMany;

    Reason(String words) {
        this(words, words);
    }

    Reason(String ofOne, String ofMany) {
        this.ofOne = ofOne;
        this.ofMany = ofMany;
    }

    /** Whether the rule for trackers, and not the user or the file, leaves such a row out. */
    boolean isByRule() {
        return compareTo(PULL_REQUEST) <= 0;
    }

    String after(int rows) {
        return Figures.hours(rows) + " " + (rows == 1 ? ofOne : ofMany);
    }
}
