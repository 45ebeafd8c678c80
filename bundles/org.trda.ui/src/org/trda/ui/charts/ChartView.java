package org.trda.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.Series;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;
import org.trda.ui.workspace.Pictures;

/** A chart with its legend, tooltips, and a context menu that exports it.  */
public final class ChartView extends Composite {
    private final Plot plot;
    private final Legend legend;
    private final Pointer pointer;
    private final Tooltip tooltip;
    private String explanation = "";
    private int leastPlotHeight = 100;

    public ChartView(Composite parent) {
        super(parent, SWT.NONE);
        Theme.style(this, Tone.BACKGROUND, Tone.TEXT);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        plot = new Plot(this);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, leastPlotHeight)
                .applyTo(plot.chart());
        legend = new Legend(this);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(legend);
        Overlay.addTo(plot);
        pointer = new Pointer(plot);
        tooltip = new Tooltip(plot, pointer);
        addListener(SWT.Paint, event -> paintExplanation(event.gc));
        addMenu();
        clear();
    }

    public void show(ChartData data) {
        explanation = "";
        tooltip.hide();
        ((GridData) plot.chart().getLayoutData()).heightHint = Math.max(leastPlotHeight, heightOfBars(data));
        plot.show(data);
        legend.show(data.legend());
        plot.chart().setVisible(true);
        layout(true);
    }

    /** The height that the view asks for besides its legend. A chart of many bars asks for more. */
    public void setLeastPlotHeight(int height) {
        leastPlotHeight = height;
        ((GridData) plot.chart().getLayoutData()).heightHint = height;
    }

    /** With less, SWTChart leaves out every other name. Three more lines hold the axis. */
    private int heightOfBars(ChartData data) {
        GC gc = new GC(this);
        gc.setFont(Fonts.SMALL.font());
        int line = gc.getFontMetrics().getHeight() + 6;
        gc.dispose();
        return data.hasBars() ? line * (data.y().ticks().size() + 3) : 0;
    }

    /** Shows nothing until the next {@link #show}. */
    public void clear() {
        explain("");
    }

    /** Shows a few words in place of a chart. */
    public void explain(String words) {
        explanation = words;
        redraw();
        plot.chart().setVisible(false);
        legend.show(List.of());
    }

    public Optional<ChartData> data() {
        return plot.chart().getVisible() ? plot.data() : Optional.empty();
    }

    /** Reports the index of the point that a click means, in the chart's first series. */
    public void onPick(IntConsumer listener) {
        plot.area().setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        plot.area().addListener(SWT.MouseDown, event -> {
            if (event.button == 1) {
                data().flatMap(data -> pointer.nearestOf(data.series().getFirst(), event.x, event.y))
                        .ifPresent(hit -> listener.accept(hit.index()));
            }
        });
    }

    /** Lets the chart take the focus. Left and Right then step by -1 and 1, Enter confirms and Esc cancels. */
    public void onKeys(String name, IntConsumer step, Runnable confirm, Runnable cancel) {
        Control area = plot.area();
        area.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        area.addListener(SWT.MouseDown, event -> area.forceFocus());
        area.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.stateMask != 0);
        area.addListener(SWT.KeyDown, event -> {
            switch (event.keyCode) {
                case SWT.ARROW_LEFT -> step.accept(-1);
                case SWT.ARROW_RIGHT -> step.accept(1);
                case SWT.CR, SWT.KEYPAD_CR -> confirm.run();
                case SWT.ESC -> cancel.run();
                default -> {
                    return;
                }
            }
            event.doit = false;
        });
        area.addListener(SWT.FocusIn, event -> area.redraw());
        area.addListener(SWT.FocusOut, event -> area.redraw());
        area.addListener(SWT.Paint, event -> {
            if (area.isFocusControl()) {
                event.gc.setForeground(Tone.ACCENT.colour());
                event.gc.setLineWidth(1);
                event.gc.setLineStyle(SWT.LINE_DOT);
                event.gc.drawRectangle(0, 0, area.getSize().x - 1, area.getSize().y - 1);
            }
        });
    }

    /** The control that the series are drawn on. */
    public Control plotArea() {
        return plot.area();
    }

    /** What the tooltip says; empty while there is none. */
    public String shownTooltip() {
        return tooltip.text();
    }

    /** Where a point lies in the {@link #plotArea}. */
    public Point locate(Series.Point point) {
        return plot.pixel(point.x(), point.y());
    }

    /** Asks for a file and saves the chart in it. */
    public void savePng() {
        data().ifPresent(data -> Pictures.save(getShell(), data.title(), () -> ChartImage.of(data)));
    }

    private void paintExplanation(GC gc) {
        if (explanation.isEmpty()) {
            return;
        }
        TextLayout text = new TextLayout(getDisplay());
        text.setFont(Fonts.NORMAL.font());
        text.setAlignment(SWT.CENTER);
        text.setWidth(Math.max(1, getSize().x * 3 / 4));
        text.setText(explanation);
        gc.setForeground(Tone.MUTED.colour());
        text.draw(gc, getSize().x / 8, (getSize().y - text.getBounds().height) / 2);
        text.dispose();
    }

    private void copyImage() {
        data().ifPresent(data -> {
            Clipboard clipboard = new Clipboard(getDisplay());
            clipboard.setContents(new Object[] {ChartImage.of(data)}, new Transfer[] {ImageTransfer.getInstance()});
            clipboard.dispose();
        });
    }

    private void addMenu() {
        Menu menu = new Menu(this);
        addItem(menu, Messages.savePng, this::savePng);
        addItem(menu, Messages.copyImage, this::copyImage);
        setMenu(menu);
        plot.chart().setMenu(menu);
        plot.area().setMenu(menu);
    }

    private static void addItem(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
    }
}
