package org.trda.ui.charts;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.Series;
import org.trda.exchange.chart.Series.Style;

/** Finds the point of a chart that the mouse means. */
final class Pointer {
    /** In pixels. */
    private static final int REACH = 40;

    private final Plot plot;

    Pointer(Plot plot) {
        this.plot = plot;
    }

    /** A point, by its place in a series. */
    record Hit(Series series, int index) {
        Series.Point point() {
            return series.points().get(index);
        }
    }

    /** The nearest point with a tooltip. Of two equally near, the one drawn later. */
    Optional<Hit> at(int x, int y) {
        return nearest(plot.data().map(ChartData::series).orElse(List.of()), x, y, REACH);
    }

    /** The nearest point of a series, however far. */
    Optional<Hit> nearestOf(Series series, int x, int y) {
        return nearest(List.of(series), x, y, Double.MAX_VALUE);
    }

    private Optional<Hit> nearest(List<Series> among, int x, int y, double reach) {
        Optional<Hit> nearest = Optional.empty();
        double least = reach;
        for (Series series : among) {
            for (int i = 0; i < series.points().size(); i++) {
                Series.Point point = series.points().get(i);
                if (series.style() != Style.LABELS && !point.text().isEmpty()) {
                    double distance = distance(series, point, x, y);
                    if (distance <= least) {
                        least = distance;
                        nearest = Optional.of(new Hit(series, i));
                    }
                }
            }
        }
        return nearest;
    }

    private double distance(Series series, Series.Point point, int x, int y) {
        Point at = plot.pixel(point.x(), point.y());
        int start = series.isBars() ? plot.pixel(point.base(), point.y()).x : at.x;
        int across = Math.max(0, Math.max(start - x, x - at.x));
        // Among bars the row decides, however short its bar.
        return Math.hypot(series.isBars() ? across / 50.0 : across, y - at.y);
    }
}
