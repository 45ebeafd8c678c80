package org.trda.ui.cards;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.trda.exchange.chart.ChartData;
import org.trda.ui.charts.ChartView;

/** A chart under its title and caption, or a few words on why there is none. */
public final class ChartCard {
    /** The least width at which a chart reads well. */
    public static final int WIDTH = 400;

    private static final int PLOT_HEIGHT = 250;

    private final Card card;
    private final ChartView view;
    private final Link save;

    public ChartCard(Composite parent) {
        card = new Card(parent, "", "");
        view = new ChartView(card.body());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, SWT.DEFAULT).applyTo(view);
        view.setLeastPlotHeight(PLOT_HEIGHT);
        save = card.addLink(Messages.savePng, view::savePng);
    }

    public Card card() {
        return card;
    }

    public ChartView view() {
        return view;
    }

    public void show(ChartData data) {
        show(data, data.caption());
    }

    /** Takes no room without data. */
    public void show(Optional<ChartData> data) {
        card.setShown(data.isPresent());
        data.ifPresent(this::show);
    }

    public void show(ChartData data, String caption) {
        card.setTitle(data.title());
        card.setCaption(caption);

        view.show(data);
        save.setVisible(true);
    }

    public void explain(String title, String words) {
        card.setTitle(title);
        card.setCaption("");
        view.explain(words);
        save.setVisible(false);
    }
}
