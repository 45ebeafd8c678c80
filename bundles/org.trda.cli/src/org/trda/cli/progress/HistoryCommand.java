package org.trda.cli.progress;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.cli.log.LogReading;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.exchange.log.recording.HistoryImport;
import org.trda.exchange.log.recording.ModelLogs;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import org.trda.model.progress.Estimates;
import org.trda.model.progress.Estimation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code trda history}. */
@NonNullByDefault({})
@Command(
        name = "history",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Attach failure logs from before the plan to a model's modules.")
public final class HistoryCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "The .trda file. If there is none yet, it is made, with a module in series for each log.")
    private Path modelFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "LOG",
            description = "Logs or a tracker's exports, each of one module or many.")
    private List<Path> files;

    @Option(names = "--create", description = "Add a module, in series, for each log that matches none.")
    private boolean create;

    @Option(
            names = "--adopt",
            description = "Replace each module's growth model and parameters by the recommended fit."
                    + " Default: keep them, as the prior that the log updates.")
    private boolean adopt;

    @Mixin
    private ModelUpdate update;

    @Mixin
    private LogReading reading;

    @Override
    public Integer call() throws InputException {
        PrintWriter err = spec.commandLine().getErr();
        boolean fresh = Files.notExists(modelFile) && ModelFiles.hasModelExtension(modelFile);
        SystemModel model = fresh
                ? Models.newSystem(modelFile.getFileName().toString().replaceFirst("\\.[^.]*$", ""))
                : update.read(modelFile);
        ModelLogs logs = reading.read(files, model, Estimates.HISTORY, update.afresh(), err);
        HistoryImport histories = HistoryImport.prepare(model, logs, create || fresh, adopt, Progress.NONE);

        histories.applyTo(model);
        LogReading.warn(histories.warnings(), err);
        if (fresh) {
            Models.deriveIdsFromNames(model);
        }
        Path saved = update.save(model, modelFile);
        LogReading.warn(Estimation.of(model).warnings(), err);
        String closing = (fresh ? "Created " : "Saved ") + saved + ". To plan: trda allocate "
                + ModelUpdate.argument(saved) + (fresh ? " --budget HOURS" : "");
        update.print(model, logs, closing, spec.commandLine().getOut());
        return 0;
    }
}
