package org.trda.cli.discover;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.cli.options.UsageException;
import org.trda.cli.output.Format;
import org.trda.cli.output.TextTable;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.Scope;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.update.DiscoveredModels;
import org.trda.discovery.update.ModelRefresh;
import org.trda.discovery.update.ModuleChange;
import org.trda.model.SystemModel;
import org.trda.model.editing.LastRelease;
import org.trda.model.editing.Models;
import org.trda.model.file.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code trda discover}. */
@NonNullByDefault({})
@Command(
        name = "discover",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Find a project's modules, and their faults from its code and history.",
            "It only reads: no build is run, and no git program is needed."
        })
public final class DiscoverCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "DIR",
            arity = "0..*",
            description = "A work tree or a part of one, a bare repository, or a plain folder."
                    + " Default with --update: where the model was discovered.")
    private List<Path> folders = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.trda",
            description = "Save the model. Default with --update: MODEL itself.")
    private Path output;

    @Option(
            names = "--update",
            paramLabel = "MODEL.trda",
            description = "Bring a model up to date with the code. Your structure, edits and records stay.")
    private Path update;

    @Option(
            names = "--backtest",
            description = "Plan from past dates, and score each plan against the fixes that followed.")
    private boolean backtest;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The form of the output. Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    private DiscoveryOptions options;

    @Override
    public Integer call() throws InputException, UsageException {
        requireModelName("--update", update);
        requireModelName("-o", output);
        Optional<LastRelease> release = options.release();
        Path target = output == null ? update : output;
        Discovered result = update == null ? discover(release, target) : refresh(release, target);
        if (target != null) {
            ModelFiles.write(result.model(), target);
        }
        print(result, target);
        return 0;
    }

    private static void requireModelName(String option, Path file) throws UsageException {
        if (file != null && !ModelFiles.hasModelExtension(file)) {
            throw new UsageException(option + " names a model, so its name must end in .trda.");
        }
    }

    private Discovered discover(Optional<LastRelease> release, Path target) throws InputException, UsageException {
        if (folders.isEmpty()) {
            throw new UsageException("Give the folder of a project or of a git repository, such as: trda discover .");
        }
        if (target != null && hasRecords(target)) {
            throw new InputException(target
                    + ": It has records of testing, which a new model would lose. Use --update, or another name.");
        }
        Survey survey = options.survey(folders, Scope.USUAL, backtest, List.of());
        return new Discovered(
                survey, DiscoveredModels.create(survey, release, DiscoveryOptions.home(target)), Optional.empty());
    }

    private static boolean hasRecords(Path file) {
        try {
            return Models.modules(ModelFiles.read(file)).stream()
                    .anyMatch(module -> !module.getObservations().isEmpty());
        } catch (InputException noModel) {
            return false;
        }
    }

    private Discovered refresh(Optional<LastRelease> release, Path target) throws InputException, UsageException {
        SystemModel model = ModelFiles.read(update);
        List<Path> sources =
                folders.isEmpty() ? DiscoveredModels.folders(model, DiscoveryOptions.home(update)) : folders;
        if (sources.isEmpty()) {
            throw new UsageException(update + " was not discovered, so give the folder of its code.");
        }
        Survey survey =
                options.survey(sources, DiscoveredModels.scope(model), backtest, DiscoveredModels.commits(model));
        ModelRefresh.requireSameCode(model, survey, update.toString());
        List<ModuleChange> changes = ModelRefresh.apply(model, survey, release, DiscoveryOptions.home(target));
        return new Discovered(survey, model, Optional.of(changes));
    }

    private void print(Discovered result, Path target) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        switch (format) {
            case TABLE -> out.print(DiscoveryText.of(result));
            case CSV -> out.print(DiscoveryData.csv(result));
            case JSON -> out.println(DiscoveryData.json(result));
        }
        out.flush();
        result.survey().notes().forEach(note -> err.println("note: " + TextTable.printable(note)));
        if (format != Format.TABLE) {
            LastRelease.caution(result.model()).ifPresent(caution -> err.println("note: " + caution));
        }
        if (target != null) {
            err.println("Saved " + target + ". To plan: trda allocate " + argument(target)
                    + (update == null ? " --budget HOURS" : ""));
        } else if (format == Format.TABLE && folders.size() == 1) {
            err.println("To plan: trda allocate " + argument(folders.getFirst()) + " --budget HOURS");
        }
    }

    private static String argument(Path path) {
        return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
    }
}
