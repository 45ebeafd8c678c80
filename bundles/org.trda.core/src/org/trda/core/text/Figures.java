package org.trda.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as people read them. */
public final class Figures {
    private static final int MOST_DECIMALS = 12;

    private Figures() {}

    /** A reliability, from its logarithm, with enough digits to tell it from 0 and from 1. */
    public static String reliability(double logReliability) {
        return reliability(logReliability, RoundingMode.HALF_EVEN);
    }

    /** An upper bound on reliability, rounded up so that the printed claim stays true. */
    public static String reliabilityBound(double logReliability) {
        return reliability(logReliability, RoundingMode.UP);
    }

    private static String reliability(double log, RoundingMode rounding) {
        if (log >= 0) {
            return "1";
        }
        if (log < Math.log(0.001)) {
            return tiny(log, rounding);
        }
        double failure = -Math.expm1(log);
        int decimals = Math.max(4, 1 - (int) Math.floor(Math.log10(failure)));
        if (decimals > MOST_DECIMALS) {
            return "1 - " + tiny(Math.log(failure), rounding == RoundingMode.UP ? RoundingMode.DOWN : rounding);
        }
        return BigDecimal.valueOf(Math.exp(log)).setScale(decimals, rounding).toPlainString();
    }

    /** Works from the logarithm, since the value may be too small for a double. */
    private static String tiny(double log, RoundingMode rounding) {
        if (log < -1e12) {
            return "0";
        }
        double decimal = log / Math.log(10);
        long exponent = (long) Math.floor(decimal);
        BigDecimal digits = BigDecimal.valueOf(Math.pow(10, decimal - exponent)).setScale(1, rounding);
        return digits.compareTo(BigDecimal.TEN) >= 0 ? "1.0e" + (exponent + 1) : digits + "e" + exponent;
    }

    /** Hours with thousands separators, and up to two decimals where they are not whole. */
    public static String hours(double hours) {
        return String.format(Locale.ROOT, "%,.2f", hours).replaceFirst("\\.?0+$", "");
    }

    /** A cost with two decimals; none from 10,000; three significant digits where it is tiny or vast. */
    public static String cost(double cost) {
        boolean ordinary = cost == 0 || Math.abs(cost) >= 0.1 && Math.abs(cost) < 1e15;
        return ordinary
                ? String.format(Locale.ROOT, Math.abs(cost) < 10_000 ? "%,.2f" : "%,.0f", cost)
                : significant(cost, 3);
    }

    /** A share as a percentage: whole from 10% up, else with two significant digits. */
    public static String percent(double share) {
        double percent = 100 * share;
        return (Math.abs(percent) >= 10 ? hours(Math.rint(percent)) : significant(percent, 2)) + "%";
    }

    /** A parameter, to six significant digits. */
    public static String number(double value) {
        return significant(value, 6);
    }

    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? plain(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : String.valueOf(value);
    }

    /** The shortest text that reads back as the same double, for files and editable fields. */
    public static String exact(double value) {
        return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : String.valueOf(value);
    }

    private static String plain(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int magnitude = bare.precision() - bare.scale();
        return magnitude > -6 && magnitude < 16
                ? bare.toPlainString()
                : bare.toString().replace("E+", "e").replace('E', 'e');
    }

    /** A count and its noun, such as "1 phase" or "1,200 hours". */
    public static String count(double count, String noun) {
        return hours(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
