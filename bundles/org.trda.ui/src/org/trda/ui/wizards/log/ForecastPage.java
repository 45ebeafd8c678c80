package org.trda.ui.wizards.log;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trda.core.estimation.forecast.LogForecast;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.chart.ChartData;
import org.trda.exchange.chart.FailureChart;
import org.trda.exchange.log.LogOptions;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.recording.LogTargets;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.progress.Estimation;
import org.trda.model.validation.Finding;
import org.trda.model.validation.ModelValidator;
import org.trda.ui.allocate.LatestJob;
import org.trda.ui.charts.ChartView;
import org.trda.ui.wizards.inputs.FieldsPage;

/** Draws the fan of a module's failures to come, as the model will have it once the logs are in. */
final class ForecastPage extends FieldsPage {
    private static final int PAUSE_MILLIS = 150;

    private record Answer(Optional<ChartData> chart, String words) {}

    private final UsePage use;
    private @Nullable Combo module;
    private @Nullable Text ahead;
    private @Nullable Text rate;
    private @Nullable ChartView chart;
    private @Nullable Label answer;
    private @Nullable LatestJob job;

    ForecastPage(UsePage use) {
        super("forecast", Messages.forecastTitle, Messages.forecastDescription, 6);
        this.use = use;
    }

    @Override
    protected void createFields(Composite body) {
        new Label(body, SWT.NONE).setText(Messages.module);
        Combo modules = new Combo(body, SWT.READ_ONLY);
        module = modules;
        GridDataFactory.fillDefaults().grab(true, false).hint(140, SWT.DEFAULT).applyTo(modules);
        modules.addListener(SWT.Selection, event -> forecast());
        ahead = number(body, Messages.ahead);
        rate = number(body, Messages.rateUnder);
        ChartView view = new ChartView(body);
        chart = view;
        GridDataFactory.fillDefaults()
                .span(6, 1)
                .grab(true, true)
                .hint(400, 200)
                .applyTo(view);
        Label label = new Label(body, SWT.WRAP);
        answer = label;
        GridDataFactory.fillDefaults().span(6, 1).hint(400, SWT.DEFAULT).applyTo(label);
        job = new LatestJob(body, Messages.forecasting);
    }

    private Text number(Composite body, String label) {
        new Label(body, SWT.NONE).setText(label);
        Text text = new Text(body, SWT.BORDER);
        GridDataFactory.fillDefaults().hint(50, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> forecast());
        return text;
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            List<ModuleLog> logs = use.prepared().logs().logs();
            Combo modules = Objects.requireNonNull(module);
            modules.setItems(logs.stream().map(ModuleLog::name).toArray(String[]::new));
            modules.select(0);
            Objects.requireNonNull(chart).explain(Messages.forecasting);
            double half = Math.max(1, Math.rint(logs.getFirst().log().end() / 2));
            Objects.requireNonNull(ahead).setText(Figures.exact(Double.parseDouble(Figures.significant(half, 2))));
        }
    }

    private void forecast() {
        PreparedImport prepared = use.prepared();
        String name = Objects.requireNonNull(module).getText();
        String hours = Objects.requireNonNull(ahead).getText();
        String wantedRate = Objects.requireNonNull(rate).getText();
        Objects.requireNonNull(job)
                .start(PAUSE_MILLIS, () -> progress -> answer(prepared, name, hours, wantedRate), this::show);
    }

    private static Answer answer(PreparedImport prepared, String name, String hours, String wantedRate) {
        try {
            SystemModel model = prepared.result();
            SoftwareModule chosen = new LogTargets(model).module(name).orElseThrow();
            if (Models.modules(model).stream()
                            .flatMap(each -> ModelValidator.validate(each).stream())
                            .anyMatch(Finding::isError)
                    || chosen.getA() == 0) {
                return new Answer(Optional.empty(), Messages.noForecast);
            }
            LogForecast forecast = Estimation.of(model).forecast(chosen);
            ChartData data = FailureChart.of(name, forecast);
            String first = hours.isBlank() ? "" : forecast.aheadSentence(LogOptions.positive(hours), "hour");
            String second = wantedRate.isBlank() ? "" : forecast.rateSentence(LogOptions.positive(wantedRate), "hour");
            return new Answer(
                    Optional.of(data),
                    Stream.of(first, second, forecast.backtestSentence())
                            .filter(sentence -> !sentence.isEmpty())
                            .collect(Collectors.joining(" ")));
        } catch (InputException bad) {
            return new Answer(Optional.empty(), bad.getMessage());
        }
    }

    private void show(Answer found) {
        ChartView view = Objects.requireNonNull(chart);
        found.chart().ifPresentOrElse(view::show, () -> view.explain(found.words()));
        Label label = Objects.requireNonNull(answer);
        label.setText(found.chart().isPresent() ? LegacyActionTools.escapeMnemonics(found.words()) : "");
        label.getParent().layout();
    }
}
