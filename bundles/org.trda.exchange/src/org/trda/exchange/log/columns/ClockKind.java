package org.trda.exchange.log.columns;

/** What the column that measures testing holds. */
public enum ClockKind {
    FAILURE_TIMES("failure-times", "the time of each failure"),
    GAPS("gaps", "the gaps between failures"),
    INTERVAL_ENDS("interval-ends", "the end of each interval"),
    INTERVAL_LENGTHS("interval-lengths", "the length of each interval"),
    DATES("dates", "dates");

    private final String id;
    private final String meaning;

    ClockKind(String id, String meaning) {
        this.id = id;
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    /** Whether each row is one failure, with no need of a count. */
    public boolean timesFailures() {
        return this == FAILURE_TIMES || this == GAPS;
    }

    public boolean isRunning() {
        return this == FAILURE_TIMES || this == INTERVAL_ENDS;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return id;
    }
}
