package org.trda.cli.options;

import java.math.BigDecimal;
import org.trda.core.text.Figures;

/** Numbers in options. They take a decimal point and no separators, so that a script means the same everywhere. */
public final class OptionValues {
    private OptionValues() {}

    public static double decimal(String option, String text) throws UsageException {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new UsageException(option + " must be a number such as 200 or 0.95, but is '" + text + "'.");
        }
    }

    public static long whole(String option, String text, long least, long most) throws UsageException {
        double value = text.strip().matches("[-+\\d.eE]+") ? decimal(option, text) : Double.NaN;
        if (value != Math.rint(value) || value < least || value > most) {
            throw new UsageException(option + " must be a whole number from " + least + " to " + Figures.exact(most)
                    + ", but is '" + text + "'.");
        }
        return (long) value;
    }
}
