package org.trda.exchange.log.columns;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What the user says of a log's columns. Each is given by its heading or its letter, and is null where the log itself
 * should tell.
 */
public record Columns(
        @Nullable String module,
        @Nullable String clock,
        @Nullable ClockKind clockKind,
        @Nullable String failures,
        @Nullable CountKind countKind) {
    public static final Columns DETECT = new Columns(null, null, null, null, null);

    /** In place of a column: all rows are of one module, or each is one failure. */
    public static final String NONE = "none";

    /** The options that add this to what the user has said already, since an option cannot be given twice. */
    String optionsBeyond(Columns given) {
        return (option("--module-column", module, given.module)
                        + option("--clock", clock, given.clock)
                        + option("--clock-is", clockKind, given.clockKind)
                        + option("--failures", failures, given.failures)
                        + option("--failures-are", countKind, given.countKind))
                .strip();
    }

    private static String option(String name, @Nullable Object value, @Nullable Object given) {
        return value == null || given != null ? "" : " " + name + " " + argument(value.toString());
    }

    /** A text as it would be typed in a shell. */
    public static String argument(String text) {
        return text.matches("[\\p{L}\\p{N}_./=,-]+") ? text : '"' + text.replace("\"", "\\\"") + '"';
    }
}
