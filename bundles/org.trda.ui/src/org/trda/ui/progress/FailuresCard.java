package org.trda.ui.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Fit;
import org.trda.core.estimation.FitReport;
import org.trda.core.growth.Growth;
import org.trda.exchange.chart.FailureChart;
import org.trda.model.SoftwareModule;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Histories;
import org.trda.model.progress.Recording;
import org.trda.model.validation.Finding;
import org.trda.ui.allocate.LatestJob;
import org.trda.ui.cards.ChartCard;
import org.trda.ui.cards.Parts;
import org.trda.ui.editor.EditorSession;
import org.trda.ui.fields.Forms;
import org.trda.ui.theme.Fonts;
import org.trda.ui.theme.Tone;

/** A module's failures and fitted curve. Where it has a history, also what a fit to its failures alone says. */
final class FailuresCard {
    private static final int PAUSE_MILLIS = 150;

    private final EditorSession session;
    private final ChartCard card;
    private final Label advice;
    private final Composite buttons;
    private final Button adopt;
    private final LatestJob job;
    private Optional<SoftwareModule> shown = Optional.empty();
    private FailureLog fitted = FailureLog.EMPTY;
    private Optional<FitReport> report = Optional.empty();

    FailuresCard(Composite parent, EditorSession session) {
        this.session = session;
        card = new ChartCard(parent);
        advice = Parts.paragraph(card.card().body(), "", Tone.MUTED, Fonts.SMALL);
        buttons = Parts.row(card.card().body());
        adopt = Parts.button(buttons, Messages.adoptFit, this::adoptFit);
        adopt.setToolTipText(Messages.adoptFitMeaning);
        Parts.button(
                buttons,
                Messages.removeHistory,
                () -> shown.ifPresent(module -> session.edit(Messages.removeHistory, () -> Histories.remove(module))));
        job = new LatestJob(parent, Messages.fitJob);
    }

    boolean shows(SoftwareModule module) {
        return shown.equals(Optional.of(module));
    }

    void show(SoftwareModule module) {
        shown = Optional.of(module);
        Optional<Finding> error =
                session.findings(module).stream().filter(Finding::isError).findFirst();
        if (error.isPresent()) {
            card.explain(FailureChart.title(module), error.get().message());
        } else if (module.getA() == 0) {
            card.explain(FailureChart.title(module), Messages.noFaults);
        } else {
            card.show(FailureChart.of(module, PhaseEdits.closedCount(session.model()) + 1));
        }
        boolean hasHistory = Recording.isRecorded(module, Estimates.HISTORY);
        Forms.setShown(buttons, hasHistory);
        fit(hasHistory && error.isEmpty() ? Estimates.log(module) : FailureLog.EMPTY);
        showReport();
    }

    private void fit(FailureLog log) {
        if (log.equals(fitted)) {
            return;
        }
        fitted = log;
        report = Optional.empty();
        job.cancel();
        if (!log.stretches().isEmpty()) {
            job.start(PAUSE_MILLIS, () -> progress -> FitReport.of(log, progress), found -> {
                report = Optional.of(found);
                showReport();
                Forms.reflow(advice);
            });
        }
    }

    private void showReport() {
        List<String> sentences = new ArrayList<>();
        report.ifPresent(found -> {
            sentences.add(found.advice());
            sentences.addAll(found.warnings());
        });
        Parts.say(advice, String.join(" ", sentences));
        adopt.setEnabled(better().isPresent());
    }

    /** The recommended curve, unless the module has it already. */
    private Optional<Growth> better() {
        return report.flatMap(FitReport::adoptable)
                .map(Fit.Found::growth)
                .filter(growth -> !shown.map(Estimates::prior).equals(Optional.of(growth)));
    }

    private void adoptFit() {
        shown.ifPresent(module ->
                better().ifPresent(growth -> session.edit(Messages.adoptFit, () -> Histories.adopt(module, growth))));
    }
}
