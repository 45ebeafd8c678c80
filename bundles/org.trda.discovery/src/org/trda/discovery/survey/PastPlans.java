package org.trda.discovery.survey;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trda.core.solver.Progress;
import org.trda.discovery.faults.Backtest;
import org.trda.discovery.faults.Evidence;
import org.trda.discovery.faults.Trial;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.git.FileHistory;
import org.trda.discovery.git.Revision;
import org.trda.discovery.git.Touch;

/** Plans from past dates, each with only the code and the history of its date, and finds the fixes that followed. */
final class PastPlans {
    private static final int DATES = 5;

    /** Where fixes are rare, older dates are added until there are enough to tell plans apart. */
    private static final int MOST_DATES = 10;

    private static final int ENOUGH_FIXES = 100;

    /** A young project's history is cut into this many stretches, since it has no years to spare. */
    private static final int STRETCHES = 3;

    private final CodeBase code;
    private final Snapshot.Reader reader;
    private final boolean byFolder;

    PastPlans(CodeBase code, Snapshot.Reader reader, boolean byFolder) {
        this.code = code;
        this.reader = reader;
        this.byFolder = byFolder;
    }

    /** Empty where no fix followed any date. */
    Optional<Backtest> test(Instant now, Progress progress) {
        Instant limit = now.minus(Evidence.YEAR.multipliedBy(STRETCHES));
        Instant first = code.revisions().stream()
                .map(revision -> revision.start(limit))
                .min(Comparator.naturalOrder())
                .orElse(now);
        Duration age = Duration.between(first, now);
        Duration horizon = age.compareTo(Evidence.YEAR.multipliedBy(2)) >= 0 ? Evidence.YEAR : age.dividedBy(STRETCHES);
        List<Trial> trials = new ArrayList<>();
        for (int back = 1; back <= MOST_DATES && horizon.isPositive(); back++) {
            if (back > DATES && trials.stream().mapToInt(Trial::fixes).sum() >= ENOUGH_FIXES) {
                break;
            }
            Instant date = now.minus(horizon.multipliedBy(back));
            trial(date, date.plus(horizon), progress.part((back - 1.0) / MOST_DATES, (double) back / MOST_DATES))
                    .ifPresent(trials::addFirst);
        }
        return trials.isEmpty() ? Optional.empty() : Optional.of(new Backtest(trials, horizon));
    }

    private Optional<Trial> trial(Instant date, Instant end, Progress progress) {
        FileTree tree = new FileTree();
        Map<Revision, Revision> stretches = new LinkedHashMap<>();
        for (Revision revision : code.revisions()) {
            revision.asOf(date)
                    .filter(then -> addFiles(then, tree, progress))
                    .ifPresent(then -> stretches.put(then, revision.asOf(end).orElse(then)));
        }
        Snapshot then = reader.read(tree, List.copyOf(stretches.keySet()), date, progress.part(0, 0.9));
        Map<String, List<String>> modulesByFix = new HashMap<>();
        stretches.forEach((from, to) -> {
            for (FileHistory file : to.changesAfter(from, reader::isProduct, progress.part(0.9, 1))) {
                moduleOf(file, then, tree)
                        .ifPresent(module -> file.touches().stream()
                                .filter(Touch::fix)
                                .forEach(fix -> modulesByFix
                                        .computeIfAbsent(fix.commit(), any -> new ArrayList<>())
                                        .add(module)));
            }
        });
        Map<String, Double> fixes = new HashMap<>();
        modulesByFix
                .values()
                .forEach(modules -> modules.forEach(module -> fixes.merge(module, 1.0 / modules.size(), Double::sum)));
        double[] inOrder = then.evidence().keySet().stream()
                .mapToDouble(module -> fixes.getOrDefault(module, 0.0))
                .toArray();
        return fixes.isEmpty() ? Optional.empty() : Optional.of(Trial.of(date, then.modules(), inOrder));
    }

    /** A later file counts for the module that it was put in. No plan could have reached a later module. */
    private Optional<String> moduleOf(FileHistory file, Snapshot then, FileTree tree) {
        return tree.has(file.firstPath())
                ? Optional.ofNullable(then.division().modules().get(file.firstPath()))
                : then.division().placeOf(file.firstPath(), byFolder);
    }

    private static boolean addFiles(Revision revision, FileTree tree, Progress progress) {
        try {
            revision.addFiles("", tree, progress);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
