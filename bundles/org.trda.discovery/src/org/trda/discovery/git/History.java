package org.trda.discovery.git;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;
import org.trda.discovery.files.Languages;

/** Walks commits, and compares the trees of each only once. It goes on past objects that are missing. */
final class History {
    /** A commit's edits to source files. A merge has none, since the commits that it merges have them. */
    record Commit(String id, Instant time, CommitKind kind, List<Edit> edits) {}

    private record Queued(RevCommit commit, int order, int oldInARow) {}

    /** Bounds time and memory on the very largest projects. */
    private static final int MOST_COMMITS = 50_000;

    /** A wrong clock makes a few commits look old, and the walk must not end at those. */
    private static final int CLOCK_SLACK = 10;

    private final GitRepository repository;
    private final Blobs blobs;
    private final Map<RevCommit, Commit> compared = new HashMap<>();
    private final Set<RevCommit> lost = new HashSet<>();
    private boolean shallow;
    private boolean capped;

    History(GitRepository repository, Blobs blobs) {
        this.repository = repository;
        this.blobs = blobs;
    }

    static Instant time(RevCommit commit) {
        return Instant.ofEpochSecond(Integer.toUnsignedLong(commit.getCommitTime()));
    }

    /** The tip and its ancestors back to a time, newest first. */
    List<RevCommit> ancestors(RevCommit tip, Instant since, Progress progress) {
        Queue<Queued> queue = new PriorityQueue<>(Comparator.comparing((Queued queued) -> time(queued.commit()))
                .reversed()
                .thenComparingInt(Queued::order));
        Set<RevCommit> seen = new HashSet<>();
        List<RevCommit> found = new ArrayList<>();
        queue.add(new Queued(tip, 0, 0));
        while (!queue.isEmpty() && found.size() < MOST_COMMITS) {
            progress.checkCancelled();
            Queued next = queue.remove();
            boolean old = time(next.commit()).isBefore(since);
            if (!old) {
                found.add(next.commit());
                shallow |= next.commit().getParentCount() == 0 && repository.isCutOffAt(next.commit());
            }
            for (RevCommit parent : next.commit().getParents()) {
                if (next.oldInARow() < CLOCK_SLACK && seen.add(parent) && load(parent)) {
                    queue.add(new Queued(parent, seen.size(), old ? next.oldInARow() + 1 : 0));
                }
            }
        }
        capped |= !queue.isEmpty();
        return found;
    }

    private boolean load(RevCommit commit) {
        boolean there = repository.load(commit);
        if (!there) {
            lost.add(commit);
        }
        return there;
    }

    /** Compares the newest first, which is the order in which packs are quickest to read. */
    Lineage follow(List<RevCommit> newestFirst, Progress progress) {
        List<Commit> commits = new ArrayList<>();
        for (RevCommit commit : newestFirst) {
            progress.checkCancelled();
            progress.reached((double) commits.size() / newestFirst.size());
            commits.add(compared.computeIfAbsent(
                    commit, any -> new Commit(commit.name(), time(commit), CommitKind.of(commit), edits(commit))));
        }
        Lineage lineage = new Lineage();
        commits.reversed().forEach(lineage::add);
        return lineage;
    }

    /** A first commit is an import, or the edge of a shallow clone: it says nothing of where work goes on. */
    private List<Edit> edits(RevCommit commit) {
        if (commit.getParentCount() != 1 || !load(commit.getParent(0))) {
            return List.of();
        }
        List<Edit> edits = new ArrayList<>();
        try (TreeWalk walk = new TreeWalk(repository.reader)) {
            walk.reset(commit.getParent(0).getTree(), commit.getTree());
            walk.setRecursive(true);
            walk.setFilter(TreeFilter.ANY_DIFF);
            while (walk.next()) {
                String path = walk.getPathString();
                boolean before = isFile(walk, 0);
                boolean after = isFile(walk, 1);
                if ((before || after) && Languages.isSource(path)) {
                    edits.add(new Edit(
                            before ? path : "",
                            before ? walk.getObjectId(0) : ObjectId.zeroId(),
                            after ? path : "",
                            after ? walk.getObjectId(1) : ObjectId.zeroId()));
                }
            }
        } catch (IOException e) {
            lost.add(commit);
            return List.of();
        }
        return Renames.in(edits, blobs);
    }

    static boolean isFile(TreeWalk walk, int tree) {
        return (walk.getRawMode(tree) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
    }

    /** Says what the walks so far could not read. */
    void reportLosses(Consumer<String> notes) {
        if (shallow) {
            notes.accept("This is a shallow clone, so older changes and fixes are missing."
                    + " 'git fetch --unshallow' gets them.");
        }
        if (!lost.isEmpty()) {
            notes.accept("Objects of " + Figures.count(lost.size(), "commit")
                    + " are missing, as in a partial clone, so part of the history does not count.");
        }
        if (blobs.unmeasured() > 0) {
            notes.accept("The content of " + Figures.count(blobs.unmeasured(), "change")
                    + " is missing, as in a partial clone. Each is taken to be of the usual size.");
        }
        if (capped) {
            notes.accept("Only the latest " + Figures.count(MOST_COMMITS, "commit") + " were read.");
        }
    }
}
