package org.trda.ui.details;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trda.exchange.chart.ChartData;
import org.trda.ui.charts.ChartView;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Theme;
import org.trda.ui.theme.Tone;

/** The live curves, which stay in view under the scrolling fields. Where two do not fit, a switch picks one; where the
 * fields would be left too little room, the curve scrolls with them. */
final class CurvePane {
    private static final int CHART_HEIGHT = 140;
    private static final int ROOM_FOR_ONE = 470;
    private static final int ROOM_FOR_BOTH = 700;

    private final Composite side;
    private final Composite form;
    private final Composite pane;
    private final Link switcher;
    private final ChartView gain;
    private final ChartView cost;
    private final Label hint;
    private Optional<ModuleCurves> curves = Optional.empty();
    private boolean prefersCost;

    CurvePane(Composite side, Composite form) {
        this.side = side;
        this.form = form;
        pane = Theme.style(new Composite(side, SWT.NONE), Tone.BACKGROUND, Tone.TEXT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(pane);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(0, 6, 0, 0)
                .spacing(8, 2)
                .applyTo(pane);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
        wide.copy().hint(10, 1).applyTo(Theme.style(new Label(pane, SWT.NONE), Tone.GRID, Tone.TEXT));
        switcher = Theme.style(new Link(pane, SWT.NONE), Tone.BACKGROUND, Tone.MUTED);
        switcher.setFont(Fonts.SMALL.font());
        switcher.addListener(SWT.Selection, event -> prefer(!prefersCost));
        wide.copy().indent(12, 2).hint(100, SWT.DEFAULT).applyTo(switcher);
        wide.hint(100, CHART_HEIGHT);
        gain = new ChartView(pane);
        cost = new ChartView(pane);
        hint = Theme.style(new Label(pane, SWT.WRAP), Tone.BACKGROUND, Tone.MUTED);
        List.of(gain, cost).forEach(wide::applyTo);
        wide.indent(10, 0).applyTo(hint);
        side.addListener(SWT.Resize, event -> update());
    }

    void setShown(boolean shown) {
        if (Forms.setShown(pane, shown)) {
            layOut();
        }
    }

    /** @param shown empty for a module with errors */
    void show(Optional<ModuleCurves> shown) {
        curves = shown;
        update();
    }

    /** Brings forward the curve that a field bears on. */
    void prefer(boolean costCurve) {
        if (prefersCost != costCurve) {
            prefersCost = costCurve;
            update();
        }
    }

    private static void draw(ChartView chart, ChartData data) {
        if (chart.data().filter(shown -> shown.series().equals(data.series())).isEmpty()) {
            chart.show(data);
        }
    }

    private void update() {
        boolean both = side.getSize().y >= ROOM_FOR_BOTH;
        boolean wantsCost = !both && prefersCost;
        switcher.setText(wantsCost ? Messages.showingCost : Messages.showingGain);
        Optional<ChartData> first = curves.filter(any -> !wantsCost).map(ModuleCurves::gain);
        Optional<ChartData> second = curves.filter(any -> both || wantsCost).flatMap(ModuleCurves::cost);
        first.ifPresent(data -> draw(gain, data));
        second.ifPresent(data -> draw(cost, data));
        hint.setText(curves.isEmpty() ? Messages.curveInvalid : Messages.curveNoCost);
        ((GridData) gain.getLayoutData()).heightHint = both && second.isEmpty() ? 3 * CHART_HEIGHT / 2 : CHART_HEIGHT;
        boolean changed = Forms.setShown(gain, first.isPresent());
        changed |= Forms.setShown(cost, second.isPresent());
        changed |= Forms.setShown(hint, first.isEmpty() && second.isEmpty());
        changed |= Forms.setShown(switcher, !both);
        Composite home = side.getSize().y >= ROOM_FOR_ONE ? side : form;
        if (pane.getParent() != home) {
            changed |= pane.setParent(home);
            pane.moveBelow(null);
        }
        if (changed) {
            layOut();
        }
    }

    private void layOut() {
        pane.layout();
        side.layout();
        Forms.reflow(form);
    }
}
