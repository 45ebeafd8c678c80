package org.trda.discovery.survey;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.stream.Collectors;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.discovery.faults.Backtest;
import org.trda.discovery.faults.Evidence;
import org.trda.discovery.faults.FaultShares;
import org.trda.discovery.faults.Reasons;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.Omission;
import org.trda.discovery.files.PathRules;
import org.trda.discovery.git.Revision;

/** Finds the modules of some folders, and their shares of the faults. It only reads, and runs nothing. */
public final class Surveyor {
    /** A module with this share of the code leaves a plan little to decide. */
    private static final double DOMINANT = 0.67;

    private static final int LARGE = 10_000;

    private final Request request;
    private final Folders folders;
    private final PathRules rules;
    private final SequencedSet<String> notes = new LinkedHashSet<>();

    private Surveyor(Request request) throws InputException {
        this.request = request;
        folders = Folders.of(request.folders());
        rules = new PathRules(
                folders.paths(), request.scope().includes(), request.scope().excludes());
    }

    public static Survey survey(Request request, Progress progress) throws InputException {
        try (CodeBase code = new CodeBase()) {
            return new Surveyor(request).survey(code, progress);
        }
    }

    private Survey survey(CodeBase code, Progress progress) throws InputException {
        CodeReader files = new CodeReader(folders, code, rules, notes::add, progress);
        for (Path folder : folders.all()) {
            files.read(folder, request.at());
        }
        Instant now = code.time().orElse(Instant.EPOCH);
        double split = request.backtest() ? 0.5 : 1;
        Snapshot.Reader reader = new Snapshot.Reader(folders, request.scope(), rules);
        Snapshot snapshot = reader.read(code.tree, code.revisions(), now, progress.part(0, split));
        if (snapshot.evidence().isEmpty()) {
            throw nothingFound(snapshot);
        }
        List<FoundModule> modules = modules(snapshot, code, now);

        CodeChanges changes = CodeChanges.since(request.earlier(), code, snapshot, progress.part(split, split));
        List<String> ofFiles = List.copyOf(notes);
        // What bears most on the result comes first, since the wizard has room for few lines.
        notes.clear();
        code.reportLosses(notes::add);
        noteLimits(snapshot, code);
        notes.addAll(ofFiles);
        omissions(snapshot).ifPresent(text -> notes.add("Left out, in source files: " + text + "."));
        Optional<Backtest> backtest =
                request.backtest() ? backtest(code, reader, progress.part(split, 1)) : Optional.empty();
        List<Survey.Source> sources = folders.all().stream()
                .map(folder -> new Survey.Source(
                        folder,
                        code.revisionOf(folders.pathOf(folder))
                                .map(Revision::id)
                                .orElse("")))
                .toList();
        return new Survey(
                folders.name(),
                folders.base(),
                sources,
                code.time(),
                request.scope(),
                modules,
                snapshot.division().basis(),
                List.copyOf(notes),
                backtest,
                changes);
    }

    private static List<FoundModule> modules(Snapshot snapshot, CodeBase code, Instant now) {
        double[] shares = FaultShares.of(snapshot.modules(), now);
        Reasons reasons = new Reasons(snapshot.modules(), now);
        List<FoundModule> modules = new ArrayList<>();
        snapshot.evidence()
                .forEach((path, evidence) -> modules.add(new FoundModule(
                        snapshot.division().names().get(path),
                        FilePaths.shown(path),
                        evidence.lines(),
                        shares[modules.size()],
                        code.revisions().isEmpty() ? reasons.withoutHistory(evidence) : reasons.of(evidence))));
        modules.sort(Comparator.comparingDouble(FoundModule::share).reversed());
        return List.copyOf(modules);
    }

    private Optional<Backtest> backtest(CodeBase code, Snapshot.Reader reader, Progress progress) {
        Optional<Backtest> backtest = code.time()
                .flatMap(now -> new PastPlans(code, reader, request.scope().byFolder()).test(now, progress));
        if (backtest.isEmpty()) {
            notes.addFirst(
                    "There is no back-test: it needs a git history, with commits that say they fix code which was there at a past date.");
        }
        return backtest;
    }

    private void noteLimits(Snapshot snapshot, CodeBase code) {
        if (code.revisions().isEmpty()) {
            notes.add("There is no git history of this code, so the shares of the faults follow size alone.");
        } else if (snapshot.division().modules().keySet().stream()
                .anyMatch(file -> code.revisionOf(file).isEmpty())) {
            notes.add("Part of the code has no git history, and counts as unchanged.");
        }
        if (snapshot.code().unread() > 0) {
            notes.add("The content of " + Figures.count(snapshot.code().unread(), "source file")
                    + " is missing or cannot be read, as in a partial clone. Each is taken to be of the usual length.");
        }
        rules.unused(code.tree)
                .forEach(pattern -> notes.add("The pattern \"" + pattern + "\" matches no source file."));
        long total = snapshot.modules().stream().mapToLong(Evidence::lines).sum();
        if (!request.scope().byFolder()
                && total > LARGE
                && snapshot.modules().stream().anyMatch(module -> module.lines() > DOMINANT * total)) {
            notes.add("One module holds most of the code. Modules by folder give a finer plan.");
        }
    }

    private static Optional<String> omissions(Snapshot snapshot) {
        Map<Omission, Integer> omitted = new EnumMap<>(Omission.class);
        omitted.putAll(snapshot.code().omitted());
        omitted.put(
                Omission.UNBUILT,
                snapshot.code().lines().size() - snapshot.division().modules().size());
        return Optional.of(omitted.entrySet().stream()
                        .filter(entry -> entry.getValue() > 0)
                        .map(entry -> entry.getKey().label() + " (" + Figures.hours(entry.getValue()) + ")")
                        .collect(Collectors.joining(", ")))
                .filter(text -> !text.isEmpty());
    }

    private InputException nothingFound(Snapshot snapshot) {
        List<String> lines = new ArrayList<>();
        lines.add(folders.label() + ": "
                + omissions(snapshot)
                        .map(text -> "It has no source files but " + text + ". Include the paths that should count.")
                        .orElse("It has no source files in a known programming language."));
        lines.addAll(notes);
        return new InputException(lines);
    }
}
