package org.trda.cli.progress;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.cli.log.LogReading;
import org.trda.core.text.InputException;
import org.trda.exchange.log.recording.ModelLogs;
import org.trda.exchange.log.recording.PhaseImport;
import org.trda.model.SystemModel;
import org.trda.model.progress.Estimation;
import org.trda.model.progress.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code trda record}. */
@NonNullByDefault({})
@Command(
        name = "record",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Store what a phase really spent and found, and close it. 'allocate' then replans.")
public final class RecordCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "MODEL", description = "The .trda file.")
    private Path modelFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "LOG",
            description = "A table of module, hours, failures and new faults; the plan's workbook, filled in;"
                    + " a tracker's export; or any failure log of the phase.")
    private List<Path> files;

    @Option(names = "--phase", required = true, paramLabel = "N", description = "The number of the phase, from 1.")
    private int phase;

    @Option(names = "--keep-open", description = "Store the results without closing the phase.")
    private boolean keepOpen;

    @Mixin
    private ModelUpdate update;

    @Mixin
    private LogReading reading;

    @Override
    public Integer call() throws InputException {
        PrintWriter err = spec.commandLine().getErr();
        SystemModel model = update.read(modelFile);
        try {
            PhaseImport.checkPhase(model, phase, !keepOpen);
        } catch (InputException bad) {
            throw new InputException(modelFile + ": " + bad.getMessage(), bad);
        }
        ModelLogs logs = reading.read(files, model, phase, update.afresh(), err);
        PhaseImport results = PhaseImport.prepare(model, logs, !keepOpen);
        LogReading.warn(results.warnings(), err);
        results.applyTo(model);
        Path saved = update.save(model, modelFile);
        LogReading.warn(Estimation.of(model).warnings(), err);
        update.print(model, logs, closing(model, saved), spec.commandLine().getOut());
        return 0;
    }

    private String closing(SystemModel model, Path saved) {
        OptionalInt next = Recording.nextPhase(model);
        if (next.isPresent() && next.getAsInt() <= phase) {
            return "Saved " + saved + ". Phase " + phase + " stays open, so its results do not count yet.";
        }
        String rest = next.isEmpty()
                ? "No phase is left to plan."
                : "To replan the rest: trda allocate " + ModelUpdate.argument(saved) + " -o "
                        + ModelUpdate.argument(saved);
        return "Saved " + saved + ". Phase " + phase + " is closed. " + rest;
    }
}
