package org.trda.ui.grid;

import org.trda.core.text.Figures;
import org.trda.model.planning.Figure;
import org.trda.ui.theme.Tone;

/**
 * A value in a table.
 *
 * @param text as it is shown
 * @param value as it is copied: a number in full, or text
 * @param rank what a column of numbers is sorted by
 * @param entered false for a value that was worked out, and that the user may overrule
 */
public record Cell(String text, Object value, double rank, Tone fill, boolean entered) {
    public static final Cell EMPTY = of("");

    public static Cell of(String text) {
        return new Cell(text, text, Double.NEGATIVE_INFINITY, Tone.BACKGROUND, true);
    }

    public static Cell of(double number, String text) {
        return new Cell(text, number, number, Tone.BACKGROUND, true);
    }

    /** Hours, or any other amount that is mostly whole. */
    public static Cell amount(double number) {
        return of(Figure.hours(number));
    }

    public static Cell of(Figure figure) {
        return new Cell(figure.text(), figure.value(), figure.number(), Tone.BACKGROUND, true);
    }

    /** The same value, shown otherwise. */
    public Cell shown(String words, Tone tone) {
        return new Cell(words, value, rank, tone, entered);
    }

    /** The same value as a proposal: typing starts from nothing, so that typing the very same value counts too. */
    public Cell proposed() {
        return new Cell(text, value, rank, fill, false);
    }

    /** As it is typed. */
    public String editable() {
        if (!entered) {
            return "";
        }
        return value instanceof Double number ? Figures.exact(number) : value.toString();
    }
}
