package org.trda.exchange.workbook;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The styles of an xlsx or xls workbook, in which a date or a duration is a number of days whose format says so. */
final class NumberFormats {
    private enum Look {
        NUMBER,
        DATE,
        /** Shows a time of day, of a duration or of a date. */
        CLOCK,
        ELAPSED
    }

    /** The day after 9999-12-31. */
    private static final double LAST_DAY = 2_958_466;

    /** As a date this is in 1927, and as a duration 27 years: no test was as early, or as long. */
    private static final double LONGEST_DURATION = 10_000;

    /** Excel takes 1900 for a leap year, so its days before this one are off by one. */
    private static final int MARCH_1900 = 61;

    private static final LocalDateTime EPOCH_1900 = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final LocalDateTime EPOCH_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);
    private static final double MILLIS_A_DAY = 86_400_000;

    /** The built-in formats of ECMA-376, 18.8.30. Some East Asian ones are a date in one country and a time in another. */
    private static final Set<Integer> DATE_IDS =
            Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 77, 81);

    private static final Set<Integer> CLOCK_IDS =
            Set.of(18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 55, 56, 75, 76, 78, 80);
    private static final Set<Integer> ELAPSED_IDS = Set.of(46, 79);

    /** Quoted and escaped text, colours, conditions and locales, but not the elapsed [h], [m] and [s]. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\[\\]]*\\]|general|standard|am/pm|a/p");

    private static final Pattern MINUTES = Pattern.compile("(?<=h)[^a-z]{0,3}m{1,2}|m{1,2}(?=[^a-z]{0,3}s)");
    private static final Pattern DIGITS = Pattern.compile("[#?]|(?<![s.,0])0");

    private final Map<Integer, Look> defined = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean from1904;

    void define(int id, String format) throws IOException {
        defined.put(id, look(format));
        WorkbookLimits.require(defined.size(), WorkbookLimits.ENTRIES, "format");
    }

    void addStyle(int formatId) throws IOException {
        formatOfStyle.add(formatId);
        WorkbookLimits.require(formatOfStyle.size(), WorkbookLimits.ENTRIES, "style");
    }

    void countFrom1904(boolean yes) {
        from1904 = yes;
    }

    StoredCell cell(int column, double number, int style) {
        Look look = lookOf(style);
        if (look == Look.NUMBER || !(Math.abs(number) < LAST_DAY)) {
            return StoredCell.number(column, number);
        }
        if (look == Look.ELAPSED || look == Look.CLOCK && number < LONGEST_DURATION) {
            return StoredCell.hours(column, 24 * number);
        }
        if (number < 0) {
            return StoredCell.number(column, number);
        }
        LocalDateTime epoch = from1904 ? EPOCH_1904 : EPOCH_1900.plusDays(number < MARCH_1900 ? 1 : 0);
        return StoredCell.date(column, epoch.plus(Math.round(number * MILLIS_A_DAY), ChronoUnit.MILLIS));
    }

    /** A cell that is stored as an ISO date. Strict workbooks store durations so too, counted from the epoch. */
    StoredCell cell(int column, LocalDateTime time, int style) {
        Look look = lookOf(style);
        double days = ChronoUnit.MILLIS.between(from1904 ? EPOCH_1904 : EPOCH_1900, time) / MILLIS_A_DAY;
        return look == Look.ELAPSED || look == Look.CLOCK ? cell(column, days, style) : StoredCell.date(column, time);
    }

    private Look lookOf(int style) {
        int id = style >= 0 && style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return defined.computeIfAbsent(id, NumberFormats::builtIn);
    }

    private static Look builtIn(int id) {
        if (DATE_IDS.contains(id)) {
            return Look.DATE;
        }
        return CLOCK_IDS.contains(id) ? Look.CLOCK : ELAPSED_IDS.contains(id) ? Look.ELAPSED : Look.NUMBER;
    }

    private static Look look(String format) {
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("[")) {
            return Look.ELAPSED;
        }
        // Letters beside digits, as in 0.00 USD, are text that was not quoted.
        if (DIGITS.matcher(codes.split(";", 2)[0]).find()) {
            return Look.NUMBER;
        }
        if (codes.contains("y")
                || codes.contains("ddd")
                || MINUTES.matcher(codes).replaceAll("").contains("m")) {
            return Look.DATE;
        }
        // This takes in days with hours and no month, as in d "days" h:mm.
        if (codes.contains("h") || codes.contains("s")) {
            return Look.CLOCK;
        }
        return codes.contains("d") ? Look.DATE : Look.NUMBER;
    }
}
