package org.trda.core.estimation;

import java.util.Arrays;
import org.trda.core.text.Figures;

/** What to expect of a quantity: its median, and the interval that holds it with the chance {@link Range#LEVEL}. */
public record Prediction(double low, double median, double high) {
    /** From a sample, which it sorts. */
    public static Prediction of(double[] sample) {
        Arrays.sort(sample);
        return new Prediction(
                quantile(sample, (1 - Range.LEVEL) / 2),
                quantile(sample, 0.5),
                quantile(sample, (1 + Range.LEVEL) / 2));
    }

    /** The least value that this share of the sample does not exceed. */
    public static double quantile(double[] sorted, double share) {
        return sorted[Math.clamp((long) Math.ceil(share * sorted.length - 1e-9) - 1, 0, sorted.length - 1)];
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    /** Such as "12 (5 to 30)". */
    public String text() {
        return rounded(median) + (low == high ? "" : " (" + rangeText() + ")");
    }

    public String rangeText() {
        return rounded(low) + (Double.isFinite(high) ? " to " + rounded(high) : " or more");
    }

    /** An estimate with no more digits than it deserves. */
    public static String rounded(double value) {
        if (value >= 1_000 && value < 1e15) {
            return Figures.hours(Double.parseDouble(Figures.significant(value, 3)));
        }
        return value >= 10 && value < 1e15 ? Figures.hours(Math.rint(value)) : Figures.significant(value, 2);
    }
}
