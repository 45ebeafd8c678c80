package org.trda.discovery.git;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.trda.discovery.files.FilePaths;

/**
 * Pairs a commit's deleted files with its new ones: by equal content, then by equal name, then by like content. JGit's
 * RenameDetector compares every pair, gives up on large moves, and needs content that a partial clone lacks.
 */
final class Renames {
    /** Up to this many pairs are compared by content. */
    private static final int MOST_PAIRS = 2500;

    /** As in git. */
    private static final double ALIKE = 0.5;

    /** Enough to tell a moved index.js from an unrelated one. */
    private static final double RELATED = 0.1;

    private final Set<Edit> deleted = new LinkedHashSet<>();
    private final Set<Edit> added = new LinkedHashSet<>();
    private final List<Edit> paired = new ArrayList<>();

    private Renames() {}

    /** The same edits with each pair as one, and without the deletions that are left. */
    static List<Edit> in(List<Edit> edits, Blobs blobs) {
        Renames renames = new Renames();
        for (Edit edit : edits) {
            (edit.isDeletion() ? renames.deleted : edit.isAddition() ? renames.added : renames.paired).add(edit);
        }
        renames.pair(edit -> edit.isDeletion() ? edit.oldId() : edit.id(), Renames::pathLikeness);
        boolean few = (long) renames.deleted.size() * renames.added.size() <= MOST_PAIRS;
        renames.pair(Renames::stem, (from, to) -> {
            boolean translated = !FilePaths.extension(from.oldPath()).equals(FilePaths.extension(to.path()));
            boolean unrelated =
                    few && !translated && blobs.likeness(from.oldId(), to.id()).orElse(1.0) < RELATED;
            return unrelated ? 0 : pathLikeness(from, to);
        });
        if ((long) renames.deleted.size() * renames.added.size() <= MOST_PAIRS) {
            renames.pair(
                    edit -> "",
                    (from, to) -> blobs.likeness(from.oldId(), to.id())
                            .filter(likeness -> likeness >= ALIKE)
                            .orElse(0.0));
        }
        renames.paired.addAll(renames.added);
        return renames.paired;
    }

    /** Gives each new file the deleted one of the same key with the highest score above 0. */
    private void pair(Function<Edit, Object> key, BiFunction<Edit, Edit, Double> score) {
        Map<Object, Set<Edit>> sources = new HashMap<>();
        deleted.forEach(edit -> sources.computeIfAbsent(key.apply(edit), any -> new LinkedHashSet<>())
                .add(edit));
        for (Edit to : List.copyOf(added)) {
            Set<Edit> candidates = sources.getOrDefault(key.apply(to), Set.of());
            Optional<Edit> best = candidates.stream()
                    .limit(MOST_PAIRS)
                    .map(from -> Map.entry(from, score.apply(from, to)))
                    .filter(scored -> scored.getValue() > 0)
                    .max(Comparator.comparingDouble(Map.Entry::getValue))
                    .map(Map.Entry::getKey);
            best.ifPresent(from -> {
                candidates.remove(from);
                deleted.remove(from);
                added.remove(to);
                paired.add(new Edit(from.oldPath(), from.oldId(), to.path(), to.id()));
            });
        }
    }

    /** The name without its extension, which changes when a file is translated from Java to Kotlin. */
    private static String stem(Edit edit) {
        String name = FilePaths.name(edit.isDeletion() ? edit.oldPath() : edit.path());
        return name.substring(0, name.lastIndexOf('.'));
    }

    /** Grows with the length of the common end of the two folders. */
    private static double pathLikeness(Edit from, Edit to) {
        String one = FilePaths.parent(from.oldPath());
        String other = FilePaths.parent(to.path());
        int common = 0;
        while (common < Math.min(one.length(), other.length())
                && one.charAt(one.length() - 1 - common) == other.charAt(other.length() - 1 - common)) {
            common++;
        }
        return 1 + common;
    }
}
