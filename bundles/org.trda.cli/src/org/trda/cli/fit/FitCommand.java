package org.trda.cli.fit;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.cli.log.LogReading;
import org.trda.cli.output.Format;
import org.trda.cli.output.Json;
import org.trda.cli.output.TextTable;
import org.trda.core.estimation.FitReport;
import org.trda.core.text.InputException;
import org.trda.exchange.log.FailureLogs;
import org.trda.exchange.log.LogLayout;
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
        description = "Fit the growth models to a failure log.")
public final class FitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LOG", arity = "1..*", description = "A CSV, text or xlsx file, of one module or many.")
    private List<Path> files;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The output. Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    private LogReading reading;

    @Override
    public Integer call() throws InputException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        FailureLogs read = reading.read(files, reading.options(), err);
        List<ModuleFits> fits = read.logs().parallelStream()
                .map(log -> new ModuleFits(log.name(), FitReport.of(log.log())))
                .toList();
        for (ModuleFits module : fits) {
            LogReading.warn(
                    module.report().warnings().stream()
                            .map(text -> module.name() + ": " + text)
                            .toList(),
                    err);
        }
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
}
