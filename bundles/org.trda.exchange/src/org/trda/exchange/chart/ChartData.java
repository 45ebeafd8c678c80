package org.trda.exchange.chart;

import java.util.List;

/**
 * A whole chart, ready to draw. Every point lies within the axes.
 *
 * @param caption a sentence on how to read it
 * @param x the horizontal axis
 * @param y the vertical axis, rising upwards; in a bar chart, the names of the rows
 * @param series in the order of drawing and of the legend
 */
public record ChartData(String title, String caption, Axis x, Axis y, List<Series> series) {
    public ChartData {
        series = List.copyOf(series);
    }

    public boolean hasBars() {
        return series.stream().anyMatch(Series::isBars);
    }

    /** The series that the legend names. */
    public List<Series> legend() {
        return series.stream().filter(one -> !one.name().isEmpty()).toList();
    }
}
