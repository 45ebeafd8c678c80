package org.trda.exchange.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trda.core.text.Figures;

/** Turns a workbook's cells into text. A date or a duration is a number whose format says so. */
final class WorkbookCells {
    private enum Look {
        NUMBER,
        DATE,
        DURATION
    }

    /** The day after 9999-12-31. */
    private static final double LAST_DAY = 2_958_466;

    /** Quoted and escaped text, colours, conditions and locales, but not the elapsed [h], [m] and [s]. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Map<Integer, Look> looks = new HashMap<>();

    /** Whether any formula so far had a result. Else an empty result is a missing one, as scripts leave it. */
    private boolean calculated;

    Cell convert(org.dhatim.fastexcel.reader.Cell stored, int row) {
        int column = stored.getColumnIndex();
        Object value = stored.getValue();
        calculated |= value != null && stored.getFormula() != null;
        if (value instanceof BigDecimal exact && Double.isFinite(exact.doubleValue())) {
            double number = exact.doubleValue();
            Look look = look(stored);
            if (look == Look.DATE && number >= 0 && number < LAST_DAY) {
                return new Cell(row, column, iso(stored.asDate()), Cell.Kind.DATE);
            }
            String text = look == Look.DURATION && Math.abs(number) < LAST_DAY
                    ? Figures.exact(new BigDecimal(24 * number, new MathContext(12)).doubleValue())
                    : Figures.exact(number);
            return new Cell(row, column, text, Cell.Kind.NUMBER);
        }
        String raw = stored.getRawValue();
        if (value == null && stored.getFormula() != null && (raw == null || !calculated)) {
            return new Cell(row, column, "=" + stored.getFormula(), Cell.Kind.FORMULA);
        }
        String text = value != null ? value.toString() : raw == null ? "" : raw;
        return new Cell(row, column, unescape(text), Cell.Kind.TEXT);
    }

    private Look look(org.dhatim.fastexcel.reader.Cell stored) {
        Integer id = stored.getDataFormatId();
        String format = stored.getDataFormatString();
        return id == null ? Look.NUMBER : looks.computeIfAbsent(id, key -> look(key, format == null ? "" : format));
    }

    private static Look look(int id, String format) {
        // The built-in formats of East Asian dates are known by their ids alone.
        if (format.isEmpty()) {
            return id >= 27 && id <= 31 || id == 36 || id >= 50 && id <= 58 ? Look.DATE : Look.NUMBER;
        }
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
            return Look.DATE;
        }
        return codes.contains("h") || codes.contains("s") ? Look.DURATION : Look.NUMBER;
    }

    private static String iso(LocalDateTime stored) {
        LocalDateTime time = stored.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    /** Workbooks write a control character as _x000D_. */
    private static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }
}
