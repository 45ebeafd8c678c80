package org.trda.model.planning;

import org.trda.core.text.Figures;

/**
 * A number of a plan, with the text that every view shows for it.
 *
 * @param number what it sorts by: the value itself, or the logarithm of a reliability
 */
public record Figure(Kind kind, double number, String text) {

    public static final Figure NONE = new Figure(Kind.NONE, Double.NEGATIVE_INFINITY, "");

    /** What a spreadsheet needs to know to show it alike. */
    public enum Kind {
        NONE,
        HOURS,
        RELIABILITY,
        COST,
        SHARE,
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

    public static Figure number(double value) {
        return new Figure(Kind.NUMBER, value, Figures.significant(value, 4));
    }

    /** What to copy: the number in full, or text where there is none, or a double cannot hold it. */
    public Object value() {
        double value = kind == Kind.RELIABILITY ? Math.exp(number) : number;
        return kind == Kind.NONE || kind == Kind.RELIABILITY && value < Double.MIN_NORMAL ? text : (Object) value;
    }
}
