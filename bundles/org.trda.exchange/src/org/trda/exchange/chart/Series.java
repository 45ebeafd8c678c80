package org.trda.exchange.chart;

import java.util.List;

/**
 * Points that are drawn alike.
 *
 * @param name for the legend; empty to stay out of it
 */
public record Series(String name, Style style, Swatch colour, List<Point> points) {
    public Series {
        points = List.copyOf(points);
    }

    /** How points are drawn. */
    public enum Style {
        /** A horizontal bar from {@code base} to {@code x}, in row {@code y}. Series follow each other in a row. */
        STACKED_BARS,
        /** A horizontal bar from 0 to {@code x}, in row {@code y}. Series share the row's height, the first on top. */
        GROUPED_BARS,
        /** A horizontal bar from {@code base} to {@code x}, in row {@code y}, with gaps between those of a row. */
        SPANS,
        LINE,
        LINE_WITH_DOTS,
        DASHED_LINE,
        DOTS,
        /** A large diamond that singles out a point. */
        MARKER,
        /** A translucent area between {@code base} and {@code y}. */
        BAND,
        /** The point's text, written just right of it. */
        LABELS
    }

    /**
     * A place in the axes' positions.
     *
     * @param base where a bar or a band starts
     * @param text its tooltip, in plain text of one or more lines; empty for none
     */
    public record Point(double x, double y, double base, String text) {
        public static Point at(double x, double y, String text) {
            return new Point(x, y, 0, text);
        }
    }

    public boolean isBars() {
        return style == Style.STACKED_BARS || style == Style.GROUPED_BARS || style == Style.SPANS;
    }
}
