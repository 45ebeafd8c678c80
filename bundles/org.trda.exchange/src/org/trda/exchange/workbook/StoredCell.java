package org.trda.exchange.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import org.trda.core.text.Figures;

/**
 * A cell as a workbook stores it.
 *
 * @param column from 0
 */
public record StoredCell(int column, String text, Type type) {
    public enum Type {
        TEXT,
        /** With a decimal point. */
        NUMBER,
        /** In hours. */
        DURATION,
        /** An ISO date, followed by T and the time of day where there is one. */
        DATE,
        /** Such as #N/A. */
        ERROR,
        /** A formula that was saved without its result. */
        UNSAVED
    }

    static StoredCell text(int column, String text) {
        return new StoredCell(column, text, Type.TEXT);
    }

    static StoredCell number(int column, double number) {
        return Double.isFinite(number)
                ? new StoredCell(column, Figures.exact(number), Type.NUMBER)
                : new StoredCell(column, "#NUM!", Type.ERROR);
    }

    /** Rounded, since a third of a day is not stored exactly. */
    static StoredCell hours(int column, double hours) {
        return new StoredCell(
                column, Figures.exact(new BigDecimal(hours, new MathContext(12)).doubleValue()), Type.DURATION);
    }

    static StoredCell date(int column, LocalDateTime exact) {
        LocalDateTime time = exact.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        boolean isDay = time.toLocalTime().equals(LocalTime.MIDNIGHT);
        return new StoredCell(column, isDay ? time.toLocalDate().toString() : time.toString(), Type.DATE);
    }
}
