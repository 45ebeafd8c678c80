package org.trda.cli.discover;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.cli.options.OptionValues;
import org.trda.cli.options.UsageException;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.discovery.survey.Request;
import org.trda.discovery.survey.Scope;
import org.trda.discovery.survey.Survey;
import org.trda.discovery.survey.Surveyor;
import org.trda.discovery.update.DiscoveredModels;
import org.trda.model.SystemModel;
import org.trda.model.editing.LastRelease;
import picocli.CommandLine.Option;

/** The options of every command that reads a folder of code. */
public final class DiscoveryOptions {
    private enum Grain {
        BUILD,
        FOLDER
    }

    @Option(
            names = "--by",
            paramLabel = "build|folder",
            description = "A module of DIR is a unit of the build (default), or each folder that holds source files.")
    private @Nullable Grain by;

    @Option(names = "--at", paramLabel = "REV", description = "Read the code and history as of this commit.")
    private @Nullable String at;

    @Option(
            names = "--include",
            paramLabel = "PATTERN",
            description = "Count these paths, though they look like tests, examples, or generated or vendored code."
                    + " As in .gitignore. Repeatable.")
    private List<String> includes = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "PATTERN", description = "Leave these paths out. Repeatable.")
    private List<String> excludes = new ArrayList<>();

    @Option(names = "--tested", paramLabel = "HOURS", description = "The test hours of the last release.")
    private @Nullable String tested;

    @Option(names = "--found", paramLabel = "N", description = "The faults that testing found in the last release.")
    private @Nullable String found;

    @Option(names = "--escaped", paramLabel = "N", description = "The faults that users found in the last release.")
    private @Nullable String escaped;

    /**
     * The model of a folder's code.
     *
     * @param modelFile where it will be saved, if anywhere
     */
    public SystemModel model(Path folder, @Nullable Path modelFile, Consumer<String> notes)
            throws InputException, UsageException {
        Optional<LastRelease> release = release();
        Survey survey = survey(List.of(folder), Scope.USUAL, false, List.of());
        notes.accept(survey.summary());
        survey.notes().forEach(notes);
        return DiscoveredModels.create(survey, release, home(modelFile));
    }

    /** For a command that was given a file, which none of these options bears on. */
    public void requireUnused() throws UsageException {
        boolean given = by != null || at != null || tested != null || found != null || escaped != null;
        if (given || !includes.isEmpty() || !excludes.isEmpty()) {
            throw new UsageException(
                    "--by, --at, --include, --exclude, --tested, --found and --escaped are for a folder"
                            + " of code. 'trda discover --update MODEL.trda' applies them to a model.");
        }
    }

    static Path home(@Nullable Path modelFile) {
        Path parent = modelFile == null ? null : modelFile.toAbsolutePath().getParent();
        return parent == null ? Path.of("") : parent;
    }

    /** The options add to a stored scope. A pattern that is given one way leaves the other. */
    Survey survey(List<Path> folders, Scope stored, boolean backtest, List<String> earlier) throws InputException {
        Scope scope = new Scope(
                by == null ? stored.byFolder() : by == Grain.FOLDER,
                merged(stored.includes(), includes, excludes),
                merged(stored.excludes(), excludes, includes));
        String commit = at;
        Optional<String> revision = commit == null ? Optional.empty() : Optional.of(commit);
        return Surveyor.survey(new Request(folders, revision, scope, backtest, earlier), Progress.NONE);
    }

    private static List<String> merged(List<String> stored, List<String> added, List<String> opposite) {
        return Stream.concat(stored.stream().filter(pattern -> !opposite.contains(pattern)), added.stream())
                .distinct()
                .toList();
    }

    Optional<LastRelease> release() throws UsageException {
        String hours = tested;
        String inTest = found;
        String byUsers = escaped;
        if (hours == null && inTest == null && byUsers == null) {
            return Optional.empty();
        }
        if (hours == null || inTest == null || byUsers == null) {
            throw new UsageException("Give all three of --tested, --found and --escaped, or none of them.");
        }
        try {
            return Optional.of(LastRelease.checked(
                    OptionValues.decimal("--tested", hours),
                    OptionValues.decimal("--found", inTest),
                    OptionValues.decimal("--escaped", byUsers)));
        } catch (InputException e) {
            throw new UsageException(e.getMessage() + " See --tested, --found and --escaped.");
        }
    }
}
