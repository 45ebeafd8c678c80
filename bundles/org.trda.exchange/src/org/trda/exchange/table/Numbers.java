package org.trda.exchange.table;

import org.trda.core.text.Figures;
import org.trda.core.text.InputException;

/**
 * Numbers as people type them, the same in every locale: with a decimal point or comma, thousands separators, an
 * exponent or a percent sign. Results are finite. A message gives the value and the cause; the caller adds the place.
 */
public final class Numbers {
    /** Below this a double holds every whole number. */
    private static final double LARGEST_WHOLE = 1L << 53;

    private Numbers() {}

    public static boolean looksNumeric(String text) {
        return Numeral.of(text).isNumber();
    }

    /** A lone point is a decimal point. A lone comma before three digits, as in 1,234, is refused as ambiguous. */
    public static double parse(String text) throws InputException {
        Numeral numeral = numeral(text);
        if (numeral.isAmbiguous() && !numeral.hasLonePoint()) {
            throw new InputException(bothReadings(text, numeral) + ": type one of these.");
        }
        return finite(text, numeral.value());
    }

    /** Where only a whole number will do, 23,000 and 23.000 both mean thousands. */
    public static long parseWhole(String text) throws InputException {
        Numeral numeral = numeral(text);
        return whole(text, numeral.isAmbiguous() ? numeral.asThousands() : numeral.value());
    }

    static Numeral numeral(String text) throws InputException {
        Numeral numeral = Numeral.of(text);
        if (!numeral.isNumber()) {
            throw new InputException(text.isBlank() ? "A number is needed." : Cell.quote(text) + " is not a number.");
        }
        return numeral;
    }

    static String bothReadings(String text, Numeral numeral) {
        return Cell.quote(text) + " could mean " + Figures.exact(numeral.asFraction()) + " or "
                + Figures.exact(numeral.asThousands());
    }

    static double finite(String text, double value) throws InputException {
        if (Double.isInfinite(value)) {
            throw new InputException(Cell.quote(text) + " is too large.");
        }
        return value;
    }

    static long whole(String text, double value) throws InputException {
        if (Math.abs(value) >= LARGEST_WHOLE) {
            throw new InputException(Cell.quote(text) + " is too large.");
        }
        // A formula's result may be off in its last digit.
        if (Math.abs(value - Math.rint(value)) > 4 * Math.ulp(value)) {
            throw new InputException(Cell.quote(text) + " is not a whole number.");
        }
        return Math.round(value);
    }
}
