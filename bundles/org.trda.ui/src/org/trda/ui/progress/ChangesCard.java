package org.trda.ui.progress;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trda.core.text.Figures;
import org.trda.exchange.table.Csv;
import org.trda.model.Allocation;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.progress.PlanChanges;
import org.trda.model.progress.PlanChanges.Change;
import org.trda.ui.allocate.LatestJob;
import org.trda.ui.cards.Card;
import org.trda.ui.cards.Parts;
import org.trda.ui.cards.Scrolling;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Clipboards;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** What the latest replanning changed, and why. */
final class ChangesCard {
    private static final int MOST_SHOWN = 15;

    private final EditorSession session;
    private final Card card;
    private final Link copy;
    private final Composite list;
    private final LatestJob job;
    private List<Change> changes = List.of();
    private String shownPlan = "";
    private boolean awaited;

    ChangesCard(Composite parent, EditorSession session) {
        this.session = session;
        card = new Card(parent, Messages.changesTitle, "");
        copy = card.addLink(Messages.copyChanges, this::copy);
        list = Parts.box(card.body(), 4, 0);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(14, 7).applyTo(list);
        job = new LatestJob(parent, Messages.changesJob);
    }

    void refresh() {
        Allocation allocation = session.model().getAllocation();
        int closed = PhaseEdits.closedCount(session.model());
        boolean replanned = allocation != null && closed > 0 && allocation.getClosedPhases() == closed;
        String plan = allocation != null && replanned ? allocation.getInputDigest() : "";
        if (plan.isEmpty() || session.hasErrors()) {
            job.cancel();
            shownPlan = "";
            awaited = closed > 0;
            card.setShown(false);
        } else if (!plan.equals(shownPlan)) {
            shownPlan = plan;
            job.start(
                    0,
                    () -> {
                        SystemModel snapshot = Models.snapshot(session.model());
                        return progress -> PlanChanges.of(snapshot);
                    },
                    found -> show(found, closed));
        }
    }

    private void show(List<Change> found, int closed) {
        changes = found;
        for (Control old : list.getChildren()) {
            old.dispose();
        }
        found.stream().limit(MOST_SHOWN).forEach(this::addLine);
        String caption = found.isEmpty()
                ? Messages.noChanges
                : found.size() > MOST_SHOWN ? Messages.largestChanges : Messages.changes;
        card.setCaption(NLS.bind(caption, closed, MOST_SHOWN, Figures.hours(found.size())));
        card.setShown(true);
        copy.setVisible(!found.isEmpty());
        Forms.reflow(list);
        if (awaited) {
            Scrolling.toTop(card.body());
        }
        awaited = false;
    }

    private void addLine(Change change) {
        long difference = change.hoursNow() - change.hoursBefore();
        Label name = Parts.label(list, change.module(), Tone.TEXT, Fonts.BOLD);
        int width = Math.min(name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, 220);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(name);
        String step = (difference > 0 ? "+" : "−") + NLS.bind(Messages.hours, Figures.hours(Math.abs(difference)));
        String ends = Figures.hours(change.hoursBefore()) + " → " + Figures.hours(change.hoursNow());
        GridDataFactory right = GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER);
        right.applyTo(Parts.label(list, step, difference > 0 ? Tone.WARNING : Tone.ACCENT, Fonts.BOLD));
        right.applyTo(Parts.label(list, ends, Tone.MUTED, Fonts.NORMAL));
        Parts.paragraph(list, change.reason(), Tone.TEXT, Fonts.SMALL);
    }

    private void copy() {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of(Messages.module, Messages.hoursBefore, Messages.hoursNow, Messages.reason));
        changes.forEach(
                change -> rows.add(List.of(change.module(), change.hoursBefore(), change.hoursNow(), change.reason())));
        Clipboards.putText(Csv.toClipboard(rows));
    }
}
