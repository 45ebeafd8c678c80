package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.trda.core.text.Figures;

/**
 * An axis that is linear in positions. Any other scale is already in the positions, and {@code labels} undoes it.
 *
 * @param title with the unit
 * @param step the distance between ticks: 1, 2 or 5 times a power of ten
 * @param labels the text at a position; empty where no tick belongs
 */
public record Axis(String title, double lower, double upper, double step, DoubleFunction<String> labels) {
    private static final int STEPS = 5;
    private static final int LONGEST_NAME = 24;

    /** A labelled position. */
    public record Tick(double position, String label) {}

    /** A plain axis that covers these values and ends on round numbers. */
    public static Axis linear(String title, double least, double most) {
        double top = Math.min(most, Double.MAX_VALUE / 4);
        double bottom = Math.min(least, top);
        double span = Math.max(top - bottom, Math.abs(top) * 1e-4);
        double step = roundStep((span > 1e-300 ? span : 1) / STEPS);
        double lower = Math.floor(bottom / step + 1e-9) * step;
        double upper = Math.max(Math.ceil(top / step - 1e-9) * step, lower + step);
        return new Axis(title, lower, upper, step, value -> number(value, step));
    }

    /** An axis from 0 for things that are counted. */
    public static Axis counts(String title, double most) {
        return linear(title, 0, Math.max(most, STEPS - 1)).wholeOnly();
    }

    /** Names at the positions 0, 1, 2 and so on. Long ones are shortened in the middle, as they often differ last. */
    public static Axis names(List<String> names) {
        List<String> shown = names.stream().map(Axis::shortened).toList();
        return new Axis("", -0.5, shown.size() - 0.5, 1, position -> shown.get((int) Math.round(position)));
    }

    /** The same axis with no label between whole numbers. */
    public Axis wholeOnly() {
        return new Axis(
                title,
                lower,
                upper,
                Math.max(step, 1),
                position -> position == Math.rint(position) ? labels.apply(position) : "");
    }

    public List<Tick> ticks() {
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(lower / step - 1e-6); i <= upper / step + 1e-6; i++) {
            ticks.add(new Tick(i * step, labels.apply(i * step)));
        }
        return ticks;
    }

    /** How far along the axis a position lies, from 0 to 1. */
    public double share(double position) {
        return (position - lower) / (upper - lower);
    }

    /** The smallest round step that is not much below this one. */
    static double roundStep(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double leading = rough / power;
        return power * (leading <= 1.2 ? 1 : leading <= 2.5 ? 2 : leading <= 6 ? 5 : 10);
    }

    private static String number(double value, double step) {
        if (Math.abs(value) < step * 1e-6) {
            return "0";
        }
        return step >= 1 && Math.abs(value) < 1e12 ? Figures.hours(value) : Figures.significant(value, 9);
    }

    private static String shortened(String name) {
        int[] letters = name.replaceAll("\\p{Cntrl}", " ").codePoints().toArray();
        if (letters.length <= LONGEST_NAME) {
            return new String(letters, 0, letters.length);
        }
        int tail = 7;
        return new String(letters, 0, LONGEST_NAME - tail - 1) + "…" + new String(letters, letters.length - tail, tail);
    }
}
