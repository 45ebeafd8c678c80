package org.trda.model.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Locale;
import org.trda.core.text.Figures;

/**
 * A number of a plan, with the text that every view shows for it.
 *
 * @param number what it sorts by: the value itself, the logarithm of a reliability, or the days since 1970
 */
public record Figure(Kind kind, double number, String text) {

    public static final Figure NONE = new Figure(Kind.NONE, Double.NEGATIVE_INFINITY, "");

    private static final double SMALLEST_SHOWN_GAP = 1e-4;

    /** What a spreadsheet needs to know to show it alike. */
    public enum Kind {
        NONE,
        HOURS,
        RELIABILITY,
        COST,
        SHARE,
        /** Faults or people. */
        AMOUNT,
        DATE,
        NUMBER
    }

    public static Figure hours(double hours) {
        return new Figure(Kind.HOURS, hours, Figures.hours(hours));
    }

    public static Figure reliability(double log) {
        return new Figure(Kind.RELIABILITY, log, Figures.reliability(log));
    }

    public static Figure cost(double cost) {
        return new Figure(Kind.COST, cost, Figures.cost(cost));
    }

    public static Figure share(double share) {
        return new Figure(Kind.SHARE, share, share > 0 && share < 1e-3 ? "< 0.1%" : Figures.percent(share));
    }

    /** A proven gap, rounded up so that the printed claim stays true. */
    public static Figure gap(double gap) {
        BigDecimal shown =
                BigDecimal.valueOf(Math.max(gap, SMALLEST_SHOWN_GAP)).round(new MathContext(2, RoundingMode.CEILING));
        return new Figure(Kind.SHARE, gap, Figures.percent(shown.doubleValue()));
    }

    /** Faults to expect, or testers: neither need be whole. */
    public static Figure amount(double amount) {
        if (amount > 0 && amount < 0.095) {
            return new Figure(Kind.AMOUNT, amount, amount < 0.01 ? "< 0.01" : Figures.significant(amount, 1));
        }
        return new Figure(
                Kind.AMOUNT,
                amount,
                amount == 0 || amount >= 1000
                        ? Figures.hours(Math.rint(amount))
                        : String.format(Locale.ROOT, "%.1f", amount));
    }

    static Figure words(String text) {
        return new Figure(Kind.NONE, 0, text);
    }

    public static Figure date(LocalDate day) {
        return new Figure(Kind.DATE, day.toEpochDay(), day.toString());
    }

    public static Figure number(double value) {
        return new Figure(Kind.NUMBER, value, Figures.significant(value, 4));
    }

    /** What to copy: the number in full, or text where there is none, or a double cannot hold it. */
    public Object value() {
        double value = kind == Kind.RELIABILITY ? Math.exp(number) : number;
        return kind == Kind.NONE || kind == Kind.DATE || kind == Kind.RELIABILITY && value < Double.MIN_NORMAL
                ? text
                : (Object) value;
    }
}
