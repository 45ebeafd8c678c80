package org.trda.cli.experiment;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.cli.options.OptionValues;
import org.trda.cli.options.UsageException;
import org.trda.cli.output.Format;
import org.trda.core.experiment.PaperExperiment;
import org.trda.core.text.InputException;
import org.trda.model.file.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "experiment",
        sortOptions = false,
        description = {
            "Run the paper's experiment, and set its figures beside ours.",
            "Ten systems are drawn from the paper's Table 1, and each is planned in 1, 3, 5, 8 and 10 phases."
        })
@NonNullByDefault({})
public final class ExperimentCommand implements Callable<Integer> {
    private static final int PARETO_PLANS = 100;

    @Spec
    private CommandSpec spec;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the first draw. Default: 1.")
    private String seed = "1";

    @Option(names = "--draws", paramLabel = "N", description = "The number of systems to draw. Default: 10.")
    private String draws = String.valueOf(PaperExperiment.DRAWS);

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The form of the output. Default: table.")
    private Format format = Format.TABLE;

    @Option(names = "--pareto", paramLabel = "OUT.csv", description = "Also write both solvers' Pareto sets to a file.")
    private Path pareto;

    @Override
    public Integer call() throws InputException, UsageException {
        long firstSeed = OptionValues.whole("--seed", seed, 0, Integer.MAX_VALUE);
        int count = (int) OptionValues.whole("--draws", draws, 1, 1000);
        if (pareto != null && !pareto.toString().matches("(?is).*\\.csv")) {
            throw new UsageException("--pareto writes CSV, so its file's name must end in .csv.");
        }
        ExperimentOutput output =
                new ExperimentOutput(PaperExperiment.run(firstSeed, count, pareto == null ? 0 : PARETO_PLANS));
        if (pareto != null) {
            AtomicFiles.write(pareto, output.paretoCsv().getBytes(StandardCharsets.UTF_8));
            spec.commandLine().getErr().println("Saved " + pareto);
        }
        PrintWriter out = spec.commandLine().getOut();
        switch (format) {
            case TABLE -> out.print(output.text());
            case CSV -> out.print(output.csv());
            case JSON -> out.println(output.json());
        }
        return ExitCode.OK;
    }
}
