package org.trda.discovery.update;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.trda.core.text.InputException;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.survey.FoundModule;
import org.trda.discovery.survey.Scope;
import org.trda.discovery.survey.Survey;
import org.trda.model.CodeSource;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TimeRuleKind;
import org.trda.model.TrdaFactory;
import org.trda.model.editing.LastRelease;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;

/** Makes a model of a survey, and reads back where a model's code is. A model's home is the folder of its file. */
public final class DiscoveredModels {
    private DiscoveredModels() {}

    /** Its modules are in series, its goal is the fewest faults, and its one phase has the last release's hours. */
    public static SystemModel create(Survey survey, Optional<LastRelease> release, Path home) throws InputException {
        SystemModel model = Models.newSystem(survey.name());
        model.setObjective(ObjectiveKind.FAULTS);
        // One team tests all of a repository, so hours add up however its modules are regrouped.
        model.setTimeRule(TimeRuleKind.SUM);
        PhaseEdits.setHours(
                model,
                List.of(Math.max(
                        1, Math.round(release.orElse(LastRelease.ASSUMED).hours()))));
        ModelRefresh.apply(model, survey, release, home);
        Models.deriveIdsFromNames(model);
        return model;
    }

    public static Scope scope(SystemModel model) {
        return new Scope(model.isByFolder(), model.getIncludes(), model.getExcludes());
    }

    public static List<String> commits(SystemModel model) {
        return model.getSources().stream().map(CodeSource::getCommit).toList();
    }

    /** The folders in which its modules were discovered. */
    public static List<Path> folders(SystemModel model, Path home) {
        List<Path> folders = new ArrayList<>();
        model.getSources()
                .forEach(source ->
                        resolve(FilePaths.real(home), source.getFolder()).ifPresent(folders::add));
        return folders;
    }

    /** The folder that the modules' paths start from; empty where the model was not discovered. */
    public static Optional<Path> base(SystemModel model, Path home) {
        return FilePaths.commonFolder(folders(model, home));
    }

    /** Where a module's code is; empty where it has no path, or one that leads out of the base. */
    public static Optional<Path> folder(SoftwareModule module, Path base) {
        return Optional.ofNullable(module.getPath())
                .flatMap(path -> resolve(base, path))
                .filter(folder -> folder.startsWith(base));
    }

    private static Optional<Path> resolve(Path folder, String path) {
        try {
            return Optional.of(folder.resolve(path).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Notes what was read and how, so that the next update reads alike. */
    static void remember(SystemModel model, Survey survey, Path home) {
        model.setByFolder(survey.scope().byFolder());
        ECollections.setEList(model.getIncludes(), survey.scope().includes());
        ECollections.setEList(model.getExcludes(), survey.scope().excludes());
        ECollections.setEList(
                model.getKnownPaths(),
                survey.modules().stream().map(FoundModule::path).sorted().toList());
        model.getSources().clear();
        Path from = FilePaths.real(home);
        for (Survey.Source read : survey.sources()) {
            CodeSource source = TrdaFactory.eINSTANCE.createCodeSource();
            boolean sameDrive = from.getRoot().equals(read.folder().getRoot());
            source.setFolder(FilePaths.shown(FilePaths.of(sameDrive ? from.relativize(read.folder()) : read.folder())));
            source.setCommit(read.commit());
            model.getSources().add(source);
        }
    }
}
