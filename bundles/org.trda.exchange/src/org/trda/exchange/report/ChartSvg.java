package org.trda.exchange.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.trda.exchange.chart.Axis.Tick;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.Series;
import org.trda.exchange.chart.Series.Point;
import org.trda.exchange.chart.Series.Style;

/** Draws a chart as a figure with its title, legend and caption. */
final class ChartSvg {
    static final int HALF_WIDTH = 470;
    static final int FULL_WIDTH = 980;

    private static final int PLOT_HEIGHT = 220;
    private static final int FONT = 12;
    private static final int TOP = 10;
    private static final int BELOW = 44;
    private static final int ROW_HEIGHT = 19;
    private static final double BAR_SHARE = 0.72;

    private final Markup out;
    private final ChartData chart;
    private final int width;
    private final double left;
    private final double right;
    private final double bottom;

    private ChartSvg(Markup out, ChartData chart, int width) {
        this.width = width;
        this.out = out;
        this.chart = chart;
        List<Tick> rows = chart.y().ticks();
        left = Math.min(width / 2.0, widest(rows) + (chart.y().title().isEmpty() ? 10 : 30));
        right = width - Math.max(10, widest(chart.x().ticks()) / 2);
        int barsHeight = Math.max(rows.size() * ROW_HEIGHT, Math.min(PLOT_HEIGHT, rows.size() * 3 * ROW_HEIGHT));
        bottom = TOP + (chart.hasBars() ? barsHeight : PLOT_HEIGHT);
    }

    static void write(Markup out, ChartData chart, int width) {
        out.open("figure").element("h3", chart.title());
        new ChartSvg(out, chart, width).draw();
        out.open("ul", "class", "legend");
        for (Series series : chart.legend()) {
            out.open("li")
                    .element(
                            "span",
                            "",
                            "class",
                            "key " + key(series.style()),
                            "style",
                            "color:" + series.colour().hex(false))
                    .text(series.name())
                    .close();
        }
        out.close().element("figcaption", chart.caption()).close();
    }

    private static String key(Style style) {
        return switch (style) {
            case LINE, LINE_WITH_DOTS -> "line";
            case DASHED_LINE -> "dashed";
            case DOTS -> "dot";
            case MARKER -> "diamond";
            case BAND -> "band";
            case STACKED_BARS, GROUPED_BARS, SPANS, LABELS -> "bar";
        };
    }

    private static double widest(List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> TextWidths.of(tick.label(), FONT))
                .max()
                .orElse(0);
    }

    private void draw() {
        out.open(
                "svg",
                "class",
                "chart",
                "viewBox",
                "0 0 " + width + " " + Math.round(bottom + BELOW),
                "role",
                "img",
                "aria-label",
                chart.title());
        axes();
        chart.series().forEach(this::series);
        out.close();
    }

    private void axes() {
        for (Tick tick : chart.y().ticks()) {
            double y = y(tick.position());
            if (!chart.hasBars()) {
                line("grid", left, y, right, y);
            }
            out.element("text", tick.label(), "x", left - 7, "y", y + 4, "text-anchor", "end");
        }
        List<Tick> ticks = chart.x().ticks().stream()
                .filter(tick -> !tick.label().isEmpty())
                .toList();
        int every = (int) Math.ceil(ticks.size() * (widest(ticks) + 14) / (right - left + widest(ticks)));
        for (int i = 0; i < ticks.size(); i++) {
            double x = x(ticks.get(i).position());
            line("grid", x, TOP, x, bottom);
            if (i % every == 0) {
                out.element("text", ticks.get(i).label(), "x", x, "y", bottom + 17, "text-anchor", "middle");
            }
        }
        line("axis", left, bottom, right, bottom);
        out.element(
                "text",
                chart.x().title(),
                "class",
                "title",
                "x",
                (left + right) / 2,
                "y",
                bottom + 37,
                "text-anchor",
                "middle");
        out.element(
                "text",
                chart.y().title(),
                "class",
                "title",
                "transform",
                "rotate(-90)",
                "x",
                -(TOP + bottom) / 2,
                "y",
                FONT,
                "text-anchor",
                "middle");
    }

    private void line(String style, double x1, double y1, double x2, double y2) {
        out.element("line", "", "class", style, "x1", x1, "y1", y1, "x2", x2, "y2", y2);
    }

    private void series(Series series) {
        List<Point> points = series.points();
        String colour = series.colour().hex(false);
        out.open("g", "fill", colour);
        switch (series.style()) {
            case STACKED_BARS, SPANS -> points.forEach(point -> bar(point, 0, 1));
            case GROUPED_BARS -> {
                List<Series> group =
                        chart.series().stream().filter(Series::isBars).toList();
                points.forEach(point -> bar(point, group.indexOf(series), group.size()));
            }
            case LINE -> curve(points, colour, "curve");
            case DASHED_LINE -> curve(points, colour, "curve dashed");
            case LINE_WITH_DOTS -> {
                curve(points, colour, "curve");
                points.forEach(this::dot);
            }
            case DOTS -> points.forEach(this::dot);
            case MARKER ->
                points.forEach(point -> shape(
                        point, "path", "class", "marker", "d", "M" + at(point, Point::y) + "m0 -8l8 8 -8 8 -8 -8z"));
            case BAND ->
                out.element(
                        "polygon",
                        "",
                        "class",
                        "band",
                        "points",
                        along(points, Point::y) + " " + along(points.reversed(), Point::base));
            case LABELS ->
                points.forEach(
                        point -> out.element("text", point.text(), "x", x(point.x()) + 5, "y", y(point.y()) + 4));
        }
        out.close();
    }

    private void bar(Point point, int place, int places) {
        double thickness = Math.min(BAR_SHARE * (y(0) - y(1)), 28);
        double top = y(point.y()) - thickness / 2 + place * thickness / places;
        shape(
                point,
                "rect",
                "x",
                x(point.base()),
                "y",
                top,
                "width",
                x(point.x()) - x(point.base()),
                "height",
                thickness / places);
    }

    private void curve(List<Point> points, String colour, String style) {
        out.element("polyline", "", "class", style, "stroke", colour, "points", along(points, Point::y));
    }

    private void dot(Point point) {
        shape(point, "circle", "cx", x(point.x()), "cy", y(point.y()), "r", 3);
    }

    private void shape(Point point, String tag, Object... attributes) {
        out.open(tag, attributes);
        if (!point.text().isEmpty()) {
            out.element("title", point.text());
        }
        out.close();
    }

    private String along(List<Point> points, ToDoubleFunction<Point> height) {
        return points.stream().map(point -> at(point, height)).collect(Collectors.joining(" "));
    }

    private String at(Point point, ToDoubleFunction<Point> height) {
        return Markup.coordinate(x(point.x())) + "," + Markup.coordinate(y(height.applyAsDouble(point)));
    }

    private double x(double position) {
        return left + (right - left) * chart.x().share(position);
    }

    private double y(double position) {
        return bottom - (bottom - TOP) * chart.y().share(position);
    }
}
