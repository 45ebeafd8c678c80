package org.trda.exchange.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a text is worth under each decimal mark: NaN where it is no number under that mark. */
record Numeral(double withPoint, double withComma) {
    private static final int LONGEST = 400;
    private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);
    private static final Pattern POINTED = form("\\.", ",");
    private static final Pattern COMMAED = form(",", "\\.");
    private static final Pattern CURRENCY = Pattern.compile("^\\p{Sc} ?| ?\\p{Sc}$");

    /** Groups are of three digits, or of two before the last as in India, and never follow a leading 0. */
    private static Pattern form(String mark, String grouping) {
        String grouped = "[1-9]\\d{0,2}(?<by>[ '" + grouping + "])(?:\\d{3}\\k<by>)*\\d{3}";
        String indian = "[1-9]\\d?(?:,\\d\\d)+,\\d{3}";
        return Pattern.compile("(?<sign>[+-]?)(?<whole>\\d*|" + grouped + (grouping.equals(",") ? "|" + indian : "")
                + ")(?:" + mark + "(?<fraction>\\d*))?(?:[eE](?<exponent>[+-]?\\d{1,4}))?(?<percent> ?%)?");
    }

    static Numeral of(String text) {
        if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
            return NONE;
        }
        String plain = CURRENCY.matcher(toAscii(text).strip()).replaceFirst("");
        return new Numeral(value(POINTED.matcher(plain)), value(COMMAED.matcher(plain)));
    }

    private static double value(Matcher parts) {
        if (!parts.matches()) {
            return Double.NaN;
        }
        StringBuilder digits = new StringBuilder();
        parts.group("whole").chars().filter(Character::isDigit).forEach(digits::appendCodePoint);
        String fraction = parts.group("fraction") == null ? "" : parts.group("fraction");
        if (digits.isEmpty() && fraction.isEmpty()) {
            return Double.NaN;
        }
        // Before an exponent, 1,234 is never a thousand and more.
        boolean hasExponent = parts.group("exponent") != null;
        if (hasExponent && digits.length() < parts.group("whole").length()) {
            return Double.NaN;
        }
        int exponent = hasExponent ? Integer.parseInt(parts.group("exponent")) : 0;
        int shift = parts.group("percent") == null ? 0 : 2;
        // Adding 0 turns -0 into 0.
        return Double.parseDouble(parts.group("sign") + digits + "." + fraction + "e" + (exponent - shift)) + 0.0;
    }

    /** Unicode's compatibility forms would not do: they turn 10² into 102. */
    private static String toAscii(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c >= '\uFF01' && c <= '\uFF5E') {
                chars[i] = (char) (c - '\uFF01' + '!');
            } else if (Character.isDigit(c)) {
                chars[i] = (char) ('0' + Character.digit(c, 10));
            } else if (Character.isSpaceChar(c)) {
                chars[i] = ' ';
            } else if (c == '\u2212' || c == '\u2013') {
                chars[i] = '-';
            } else if (c == '\u2019') {
                chars[i] = '\'';
            }
        }
        return new String(chars);
    }

    double with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** Whether it is a number under this mark alone. */
    boolean proves(DecimalMark mark) {
        return !Double.isNaN(with(mark)) && (Double.isNaN(withPoint) || Double.isNaN(withComma));
    }

    boolean isAmbiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    /** Whether it is ambiguous as 1.234 is, and not as 1,234 is. */
    boolean hasLonePoint() {
        return isAmbiguous() && Math.abs(withPoint) < Math.abs(withComma);
    }

    /** Its one value, if it is not ambiguous. */
    double value() {
        return Double.isNaN(withPoint) ? withComma : withPoint;
    }

    /** The value of an ambiguous numeral whose mark separates thousands. */
    double asThousands() {
        return hasLonePoint() ? withComma : withPoint;
    }

    double asFraction() {
        return hasLonePoint() ? withPoint : withComma;
    }
}
