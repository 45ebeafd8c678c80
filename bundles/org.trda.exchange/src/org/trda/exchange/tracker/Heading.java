package org.trda.exchange.tracker;

import java.util.List;
import java.util.Map;

/** What a column's heading says of it. */
public enum Heading {
    MODULE,
    /** Names the module beside a count, but in a list of bugs it would name the bug. */
    NAME,
    PHASE,
    FAILURE_TIME,
    GAP,
    INTERVAL_START,
    INTERVAL_END,
    INTERVAL_LENGTH,
    /** A running clock in some logs, the length of each row in others. */
    TIME,
    /** Numbers the intervals, so it is the clock only where nothing measures them. */
    PERIOD,
    /** The hours that a plan gave, which are not those spent. */
    PLANNED,
    DATE,
    /** The date on which a bug was reported. */
    CREATED,
    COUNT,
    TOTAL,
    /** The faults that new code has added. */
    NEW_FAULTS,
    /** 1 where a row ends in a failure, 0 where it ends without. */
    INDICATOR,
    /** Numbers the rows, if its values rise. */
    SERIAL,
    ID,
    // The rest describe a report, and measure nothing.
    TYPE,
    STATUS,
    RESOLUTION,
    SEVERITY,
    REPRODUCIBILITY,
    LABELS,
    /** Filled for a duplicate. */
    DUPLICATE_OF,
    /** Filled for a pull request. */
    PULL_REQUEST,
    LINK,
    /** A path of components. */
    AREA,
    CATEGORY,
    PRODUCT,
    RELEASE,
    /** A date that is not that of the report, such as its last change. */
    OTHER_DATE,
    SUMMARY,
    /** Free text, which may be long. */
    TEXT,
    OTHER,
    UNKNOWN;

    private static final Map<String, Heading> BY_KEY = Vocabulary.index("column", List.of(values()));

    /** Shorter keys, such as "t" and "fc", turn up by chance within other words. */
    private static final int SHORTEST_STEM = 4;

    /** A longer heading is a sentence, and there are too many ways to take it apart. */
    private static final int LONGEST_COMPOUND = 40;

    public static Heading of(String text) {
        String key = Words.key(text);
        Heading listed = listed(key);
        if (listed != UNKNOWN || key.isEmpty() || key.length() > LONGEST_COMPOUND) {
            return listed;
        }
        Heading compound = compound(key, false, false);
        return compound == UNKNOWN ? byWords(Words.split(text)) : compound;
    }

    /** Whether it says what a report is, rather than when or how many. */
    public boolean describesReport() {
        return compareTo(TYPE) >= 0 && this != UNKNOWN;
    }

    private static Heading listed(String key) {
        return BY_KEY.getOrDefault(key, UNKNOWN);
    }

    /** A count or a time with words around it, such as "No. of defects found" or "Cum_Faults". */
    private static Heading compound(String key, boolean running, boolean counts) {
        boolean isStem = key.length() >= SHORTEST_STEM || key.length() > 1 && Character.isIdeographic(key.charAt(0));
        Heading found = switch (isStem ? listed(key) : UNKNOWN) {
            case COUNT -> running ? TOTAL : COUNT;
            case TOTAL -> TOTAL;
            case TIME, INTERVAL_LENGTH -> running && !counts ? INTERVAL_END : UNKNOWN;
            default -> UNKNOWN;
        };
        for (WordRole role : List.of(WordRole.RUNNING, WordRole.FILLER)) {
            for (String word : role.keys()) {
                boolean runs = role == WordRole.RUNNING;
                // "Total hours" may be those of all testers in one week.
                boolean ofCounts = !runs || WordRole.SUM.keys().contains(word);
                if (found == UNKNOWN && key.startsWith(word)) {
                    found = compound(key.substring(word.length()), running || runs, counts || ofCounts);
                }
                if (found == UNKNOWN && key.endsWith(word)) {
                    found = compound(
                            key.substring(0, key.length() - word.length()), running || runs, counts || ofCounts);
                }
            }
        }
        return found;
    }

    private static Heading byWords(List<String> words) {
        if (words.size() < 2) {
            return UNKNOWN;
        }
        Heading stem = listed(String.join("", words.subList(0, words.size() - 1)));
        if (stem.compareTo(FAILURE_TIME) >= 0
                && stem.compareTo(TIME) <= 0
                && ClockUnit.named(words.getLast()).isPresent()) {
            return stem;
        }
        if ((stem == ID || stem == PERIOD) && listed(words.getLast()) == SERIAL) {
            return stem;
        }
        if (words.stream().anyMatch(WordRole.IDENTIFIER::has)) {
            return OTHER;
        }
        return words.stream().anyMatch(word -> listed(word) == OTHER_DATE) ? OTHER_DATE : UNKNOWN;
    }
}
