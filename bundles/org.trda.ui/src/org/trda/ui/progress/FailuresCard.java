package org.trda.ui.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Fit;
import org.trda.core.estimation.FitReport;
import org.trda.core.estimation.forecast.LogForecast;
import org.trda.core.growth.Growth;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.FailureChart;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;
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

/** A module's failures and the fan of those to come. Where it has a history, also what a fit to its failures alone says. */
final class FailuresCard {
    private static final int PAUSE_MILLIS = 150;

    private final EditorSession session;
    private final ChartCard card;
    private final Label advice;
    private final Composite buttons;
    private final Button adopt;
    private final LookAhead lookAhead;
    private final LatestJob job;
    private final LatestJob chartJob;
    private final Consumer<List<String>> warnings;
    private Optional<SoftwareModule> shown = Optional.empty();
    private long revision = -1;
    private FailureLog fitted = FailureLog.EMPTY;
    private Optional<FitReport> report = Optional.empty();

    /** What is worked out from the estimates of all modules. One without faults has neither chart nor forecast. */
    private record Outlook(Optional<ChartData> chart, Optional<LogForecast> forecast, List<String> warnings) {}

    /** @param warnings shows what the user should know of the estimates of any module */
    FailuresCard(Composite parent, EditorSession session, Consumer<List<String>> warnings) {
        this.session = session;
        this.warnings = warnings;
        card = new ChartCard(parent);
        lookAhead = new LookAhead(card.card().body());
        advice = Parts.paragraph(card.card().body(), "", Tone.MUTED, Fonts.SMALL);
        buttons = Parts.row(card.card().body());
        adopt = Parts.button(buttons, Messages.adoptFit, this::adoptFit);
        adopt.setToolTipText(Messages.adoptFitMeaning);
        Parts.button(
                buttons,
                Messages.removeHistory,
                () -> shown.ifPresent(module -> session.edit(Messages.removeHistory, () -> Histories.remove(module))));
        job = new LatestJob(parent, Messages.fitJob);
        chartJob = new LatestJob(parent, Messages.forecastJob);
        // The module may be gone by the end of the pause. The page shows the card anew once it is in front.
        session.onChange(parent, chartJob::cancel);
    }

    boolean shows(SoftwareModule module) {
        return shown.equals(Optional.of(module));
    }

    void show(SoftwareModule module) {
        if (shows(module) && revision == session.revision()) {
            return;
        }
        revision = session.revision();
        if (!shows(module)) {
            card.explain(FailureChart.title(module), Messages.forecasting);
        }
        shown = Optional.of(module);
        Optional<Finding> error =
                session.findings().stream().filter(Finding::isError).findFirst();
        if (error.isPresent()) {
            chartJob.cancel();
            card.explain(
                    FailureChart.title(module),
                    NLS.bind(Messages.hasErrors, error.get().describe()));
            lookAhead.show(Optional.empty());
        } else {
            chartJob.start(
                    PAUSE_MILLIS,
                    () -> {
                        SystemModel snapshot = Models.snapshot(session.model());
                        int index = Models.modules(session.model()).indexOf(module);
                        return progress -> outlook(snapshot, index);
                    },
                    outlook -> show(module, outlook));
        }
        boolean hasHistory = Recording.isRecorded(module, Estimates.HISTORY);
        Forms.setShown(buttons, hasHistory);
        fit(hasHistory && error.isEmpty() ? Estimates.log(module) : FailureLog.EMPTY);
        showReport();
    }

    private static Outlook outlook(SystemModel snapshot, int index) {
        SoftwareModule module = Models.modules(snapshot).get(index);
        Estimation estimation = Estimation.of(snapshot);
        Optional<SoftwareModule> faulty = Optional.of(module).filter(any -> estimation.faultsInAll(module) > 0);
        return new Outlook(
                faulty.map(any -> FailureChart.of(module, PhaseEdits.closedCount(snapshot) + 1)),
                faulty.map(estimation::forecast),
                estimation.warnings());
    }

    private void show(SoftwareModule module, Outlook outlook) {
        outlook.chart().ifPresentOrElse(card::show, () -> card.explain(FailureChart.title(module), Messages.noFaults));
        lookAhead.show(outlook.forecast());
        warnings.accept(outlook.warnings());
        Forms.reflow(advice);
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
