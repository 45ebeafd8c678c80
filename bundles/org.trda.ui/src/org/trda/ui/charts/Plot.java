package org.trda.ui.charts;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisTick;
import org.eclipse.swtchart.IBarSeries;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.trda.exchange.chart.Axis;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.Series;
import org.trda.exchange.chart.Series.Style;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/**
 * Sets up an SWTChart chart from chart data. Its axes stay linear and every colour is set, since SWTChart's log scale
 * rejects some values and its defaults ignore the theme.
 */
final class Plot {
    /** Room beyond the axis' ends, as a share of its length, so that a dot there is whole. */
    private static final double MARGIN = 0.025;

    private final BareChart chart;
    private Optional<ChartData> data = Optional.empty();

    Plot(Composite parent) {
        chart = new BareChart(parent);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        chart.enableCompress(false);
        Theme.exempt(chart);
        for (Control child : chart.getChildren()) {
            Theme.exempt(child);
        }
        chart.addListener(SWT.Resize, event -> spaceTicks());
        Theme.onChange(chart, () -> data().ifPresent(this::show));
    }

    BareChart chart() {
        return chart;
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    Optional<ChartData> data() {
        return data;
    }

    void show(ChartData shown) {
        data = Optional.of(shown);
        chart.suspendUpdate(true);
        for (ISeries<?> old : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(old.getId());
        }
        chart.setBackground(Tone.BACKGROUND.colour());
        chart.getPlotArea().setBackground(Tone.BACKGROUND.colour());
        chart.setOrientation(shown.hasBars() ? SWT.VERTICAL : SWT.HORIZONTAL);
        chart.getAxisSet().getXAxis(0).enableCategory(false);
        if (shown.hasBars()) {
            vertical()
                    .setCategorySeries(
                            shown.y().ticks().stream().map(Axis.Tick::label).toArray(String[]::new));
            vertical().enableCategory(true);
        }
        // SWTChart puts the first of a group of bars at the bottom.
        boolean grouped = shown.series().stream().anyMatch(series -> series.style() == Style.GROUPED_BARS);
        (grouped ? shown.series().reversed() : shown.series())
                .stream().filter(series -> draws(shown, series)).forEach(this::add);
        style(horizontal(), shown.x());
        style(vertical(), shown.y());
        chart.suspendUpdate(false);
        spaceTicks();
        chart.redraw();
    }

    /** Whether SWTChart can draw a series. The {@link Overlay} draws the others. */
    static boolean draws(ChartData data, Series series) {
        return switch (series.style()) {
            case STACKED_BARS, GROUPED_BARS -> true;
            case BAND, SPANS, LABELS -> false;
            default -> !data.hasBars();
        };
    }

    /** The pixel of a place in the axes' positions, within the plot area. */
    Point pixel(double x, double y) {
        return new Point(horizontal().getPixelCoordinate(x), vertical().getPixelCoordinate(y));
    }

    /** SWTChart calls the axis of categories X, whichever way it runs. */
    private IAxis horizontal() {
        return chart.getOrientation() == SWT.HORIZONTAL
                ? chart.getAxisSet().getXAxis(0)
                : chart.getAxisSet().getYAxis(0);
    }

    private IAxis vertical() {
        return chart.getOrientation() == SWT.HORIZONTAL
                ? chart.getAxisSet().getYAxis(0)
                : chart.getAxisSet().getXAxis(0);
    }

    private void style(IAxis axis, Axis from) {
        axis.getTitle().setText(from.title());
        axis.getTitle().setVisible(!from.title().isEmpty());
        axis.getTitle().setFont(Fonts.SMALL.font());
        axis.getTitle().setForeground(Tone.MUTED.colour());
        axis.getTick().setFont(Fonts.SMALL.font());
        axis.getTick().setForeground(Tone.MUTED.colour());
        axis.getGrid().setStyle(axis.isCategoryEnabled() ? LineStyle.NONE : LineStyle.SOLID);
        axis.getGrid().setForeground(Tone.GRID.colour());
        if (axis.isCategoryEnabled()) {
            axis.setRange(new Range(0, from.ticks().size() - 1));
        } else {
            double margin = MARGIN * (from.upper() - from.lower());
            boolean bars = chart.getOrientation() == SWT.VERTICAL;
            axis.getTick().setFormat(new TickFormat(from));
            axis.setRange(new Range(from.lower() - (bars ? 0 : margin), from.upper() + margin));
        }
    }

    /** SWTChart takes the distance between ticks in pixels, so it must follow the size. */
    private void spaceTicks() {
        data().ifPresent(shown -> {
            Point size = chart.getPlotArea().getSize();
            space(horizontal(), shown.x(), size.x);
            space(vertical(), shown.y(), size.y);
            chart.updateLayout();
        });
    }

    private static void space(IAxis axis, Axis from, int pixels) {
        double step = pixels * from.step() / (axis.getRange().upper - axis.getRange().lower);
        axis.getTick().setTickMarkStepHint((int) Math.max(step, IAxisTick.MIN_GRID_STEP_HINT));
    }

    private void add(Series series) {
        String id = String.valueOf(chart.getSeriesSet().getSeries().length);
        if (series.isBars()) {
            addBars(id, series);
        } else {
            addLine(id, series);
        }
    }

    private void addBars(String id, Series series) {
        double[] lengths = new double[vertical().getCategorySeries().length];
        series.points().forEach(point -> lengths[(int) point.y()] = point.x() - point.base());
        IBarSeries<?> bars = (IBarSeries<?>) chart.getSeriesSet().createSeries(SeriesType.BAR, id);
        bars.setYSeries(lengths);
        bars.setBarColor(Theme.colour(series.colour()));
        bars.setBarPadding(32);
        bars.enableStack(series.style() == Style.STACKED_BARS);
    }

    private void addLine(String id, Series series) {
        List<Series.Point> points = series.points();
        if (points.isEmpty()) {
            return;
        }
        ILineSeries<?> line = (ILineSeries<?>) chart.getSeriesSet().createSeries(SeriesType.LINE, id);
        line.setXSeries(points.stream().mapToDouble(Series.Point::x).toArray());
        line.setYSeries(points.stream().mapToDouble(Series.Point::y).toArray());
        line.setAntialias(SWT.ON);
        line.setLineColor(Theme.colour(series.colour()));
        line.setSymbolColor(Theme.colour(series.colour()));
        line.setLineWidth(2);
        line.setLineStyle(
                switch (series.style()) {
                    case DOTS, MARKER -> LineStyle.NONE;
                    case DASHED_LINE -> LineStyle.DASH;
                    default -> LineStyle.SOLID;
                });
        line.setSymbolType(
                switch (series.style()) {
                    case MARKER -> PlotSymbolType.DIAMOND;
                    case DOTS, LINE_WITH_DOTS -> PlotSymbolType.CIRCLE;
                    default -> PlotSymbolType.NONE;
                });
        line.setSymbolSize(series.style() == Style.MARKER ? 7 : points.size() > 60 ? 2 : 3);
    }
}
