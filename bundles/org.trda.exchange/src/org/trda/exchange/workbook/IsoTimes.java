package org.trda.exchange.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Dates and durations as ods files and Strict workbooks write them. */
final class IsoTimes {
    private static final Pattern ZONE = Pattern.compile("(Z|[+-]\\d\\d:\\d\\d)$");

    private IsoTimes() {}

    /** The hours of PT36H30M or of 12:30:00; empty for a date. */
    static OptionalDouble hours(String text) {
        if (text.startsWith("P") || text.startsWith("-P")) {
            // Some programs write the years and months out, as zero.
            return OptionalDouble.of(Duration.parse(text.replace("P0Y0M", "P")).toMillis() / 3.6e6);
        }
        String time = withoutZone(text).replaceFirst("^T", "");
        return time.indexOf(':') == 2
                ? OptionalDouble.of(LocalTime.parse(time).toNanoOfDay() / 3.6e12)
                : OptionalDouble.empty();
    }

    /** The time that the cell shows, whatever its zone. */
    static LocalDateTime date(String text) {
        String local = withoutZone(text).replace(' ', 'T');
        return local.contains("T")
                ? LocalDateTime.parse(local)
                : LocalDate.parse(local).atStartOfDay();
    }

    private static String withoutZone(String text) {
        return ZONE.matcher(text).replaceFirst("");
    }
}
