package org.trda.ui.plan;

import java.util.List;
import java.util.function.Function;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.trda.core.solver.Progress;
import org.trda.exchange.chart.ChartData;
import org.trda.ui.allocate.LatestJob;
import org.trda.ui.cards.ChartCard;
import org.trda.ui.charts.ChartView;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Forms;

/** A chart whose points take many solves: found in the background, and found again only when the question changes. */
final class Alternatives<T> {
    private final ChartCard card;
    private String title = "";
    private final LatestJob job;
    private Object question = "";
    private List<T> found = List.of();
    private Runnable draw = () -> {};

    Alternatives(Composite parent, EditorSession session) {
        card = new ChartCard(parent);
        job = new LatestJob(parent, Messages.searching);
        // A search for the model as it was would only slow down the work on the model as it is.
        session.onChange(parent, () -> {
            if (job.isBusy()) {
                explain(Messages.searching);
            }
        });
        job.onProgress(percent -> card.view().explain(NLS.bind(Messages.searchingShare, percent)));
    }

    ChartView view() {
        return card.view();
    }

    void setTitle(String words) {
        title = words;
    }

    /** Empty while the search runs. */
    List<T> found() {
        return found;
    }

    /** @param asked all that the search depends on */
    void show(Object asked, Function<Progress, List<T>> search, Function<List<T>, ChartData> drawing) {
        draw = () -> draw(drawing);
        card.card().setShown(true);
        if (!asked.equals(question)) {
            explain(Messages.searching);
            question = asked;
            job.start(0, () -> search, result -> {
                found = result;
                draw.run();
                Forms.reflow(card.view());
            });
        } else if (!job.isBusy()) {
            draw.run();
        }
    }

    void hide() {
        explain("");
        card.card().setShown(false);
    }

    private void explain(String words) {
        job.cancel();
        question = "";
        found = List.of();
        card.explain(title, words);
    }

    private void draw(Function<List<T>, ChartData> chart) {
        if (found.isEmpty()) {
            card.explain(title, Messages.noAlternatives);
        } else {
            ChartData data = chart.apply(found);
            card.show(data, data.caption() + " " + Messages.clickHint);
        }
    }
}
