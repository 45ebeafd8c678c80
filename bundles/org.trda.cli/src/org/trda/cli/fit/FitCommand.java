package org.trda.cli.fit;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.cli.fit.ForecastOptions.Question;
import org.trda.cli.log.LogReading;
import org.trda.cli.options.UsageException;
import org.trda.cli.output.Format;
import org.trda.cli.output.Json;
import org.trda.cli.output.TextTable;
import org.trda.core.estimation.FitReport;
import org.trda.core.estimation.forecast.LogForecast;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.ModuleLog;
import org.trda.exchange.log.columns.LogLayout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code trda fit}. */
@NonNullByDefault({})
@Command(
        name = "fit",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Fit the growth models to a failure log, and forecast it.")
public final class FitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "LOG",
            arity = "1..*",
            description = "A table, workbook or tracker export, of one module or many.")
    private List<Path> files;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The output. Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    private ForecastOptions forecasting;

    @Mixin
    private LogReading reading;

    @Override
    public Integer call() throws InputException, UsageException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Optional<Question> question = forecasting.question();
        FailureLogs read = reading.read(files, reading.options(), err);
        List<ModuleLog> logs = read.logs();
        List<ModuleForecast> forecasts = question.isPresent() ? forecasts(read, question.get()) : List.of();
        List<ModuleFits> fits = IntStream.range(0, logs.size())
                .parallel()
                .mapToObj(i -> new ModuleFits(
                        logs.get(i).name(), FitReport.of(logs.get(i).log()), question.map(asked -> forecasts.get(i))))
                .toList();
        LogReading.warn(
                fits.stream()
                        .flatMap(module -> module.report().warnings().stream().map(text -> module.name() + ": " + text))
                        .toList(),
                err);
        switch (format) {
            case TABLE -> {
                read.layouts().stream()
                        .map(LogLayout::sentence)
                        .distinct()
                        .map(TextTable::printable)
                        .forEach(out::println);
                fits.forEach(module -> out.print(FitText.table(module)));
            }
            case CSV -> out.print(FitText.csv(fits));
            case JSON -> out.println(Json.text(FitJson.of(fits)));
        }
        return 0;
    }

    private List<ModuleForecast> forecasts(FailureLogs read, Question question) throws InputException {
        for (ModuleLog log : read.logs()) {
            if (log.log().end() == 0) {
                throw new InputException(
                        log.place() + ": The log covers no time, so there is nothing to forecast from.");
            }
        }
        String unit = read.unitWarnings(reading.options()).isEmpty() ? "hour" : "time unit";
        return LogForecast.ofLogs(read.logs().stream().map(ModuleLog::log).toList()).stream()
                .map(forecast -> ModuleForecast.of(forecast, question, unit))
                .toList();
    }
}
