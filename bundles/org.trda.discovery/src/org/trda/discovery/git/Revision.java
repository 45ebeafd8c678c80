package org.trda.discovery.git;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;
import org.trda.discovery.files.Content;
import org.trda.discovery.files.DiskFiles;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;

/** A checkout's folders as of one commit. Nothing later is read. */
public final class Revision {
    /**
     * What a listing met besides files.
     *
     * @param submodules the commit of each, by its path
     */
    public record Listing(Map<String, String> submodules, int links, int missingFolders) {}

    /** A commit that changes more source files than this is a sweep, in which only new files count. */
    private static final int SWEEP = 30;

    /** A few trees that name each other can stand for billions of files. */
    private static final int MOST_FILES = 1_000_000;

    private final Checkout checkout;
    private final RevCommit commit;

    Revision(Checkout checkout, RevCommit commit) {
        this.checkout = checkout;
        this.commit = commit;
    }

    public String id() {
        return commit.name();
    }

    public Instant time() {
        return History.time(commit);
    }

    /** Another commit of the same repository, if it is there. */
    public Optional<Revision> other(String id) {
        try {
            return ObjectId.isId(id) ? checkout.revision(id) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** The time of the main line's first commit, or of its first one before a limit. */
    public Instant start(Instant limit) {
        Revision revision = this;
        for (Optional<Revision> older = parent();
                older.isPresent() && revision.time().isAfter(limit);
                older = revision.parent()) {
            revision = older.get();
        }
        return revision.time();
    }

    private Optional<Revision> parent() {
        return commit.getParentCount() > 0 && checkout.repository.load(commit.getParent(0))
                ? Optional.of(checkout.revision(commit.getParent(0)))
                : Optional.empty();
    }

    /** The main line as it stood at a time; empty before its first commit. */
    public Optional<Revision> asOf(Instant time) {
        Optional<Revision> revision = Optional.of(this);
        while (revision.isPresent() && revision.get().time().isAfter(time)) {
            revision = revision.get().parent();
        }
        return revision;
    }

    /** Adds the files that lie within a folder, which is given as the caller knows it. */
    public Listing addFiles(String within, FileTree tree, Progress progress) throws IOException {
        Map<String, String> submodules = new TreeMap<>();
        int links = 0;
        int missing = 0;
        boolean checkedOut = !checkout.location.isBare()
                && checkout.repository.resolve("HEAD").equals(Optional.of(commit));
        try (TreeWalk walk = new TreeWalk(checkout.repository.reader)) {
            walk.reset(commit.getTree());
            for (int seen = 0; walk.next(); seen++) {
                progress.checkCancelled();
                if (seen > MOST_FILES) {
                    throw new IOException("its commit has over " + Figures.hours(MOST_FILES) + " files");
                }
                String path = walk.getPathString();
                Optional<String> known = checkout.known(path).filter(name -> FilePaths.isWithin(name, within));
                if (walk.isSubtree()) {
                    missing += (known.isPresent() || checkout.leadsToFolder(path)) && !enter(walk) ? 1 : 0;
                } else if (known.isPresent() && History.isFile(walk, 0)) {
                    Content blob = checkout.repository.blob(walk.getObjectId(0));
                    tree.add(known.get(), checkedOut ? orOnDisk(blob, path) : blob);
                } else if (known.isPresent() && walk.getFileMode() == FileMode.GITLINK) {
                    submodules.put(known.get(), walk.getObjectId(0).name());
                } else if (known.isPresent()) {
                    links++;
                }
            }
        } catch (MissingObjectException e) {
            missing++;
        }
        return new Listing(submodules, links, missing);
    }

    private static boolean enter(TreeWalk walk) {
        try {
            walk.enterSubtree();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private Content orOnDisk(Content blob, String path) {
        return () -> {
            try {
                return blob.bytes()
                        .or(() -> DiskFiles.content(checkout.location.top().resolve(path))
                                .bytes());
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        };
    }

    /** The history since a time, of the files whose path at its start or its end is wanted. */
    public List<FileHistory> changesSince(Instant since, Predicate<String> wanted, Progress progress) {
        return changes(checkout.history.ancestors(commit, since, progress), wanted, progress);
    }

    /** The same for the commits that an earlier revision does not have. */
    public List<FileHistory> changesAfter(Revision earlier, Predicate<String> wanted, Progress progress) {
        // A branch that was merged since may have begun well before.
        Instant since = earlier.time().minus(Duration.ofDays(365));
        Set<RevCommit> old = new HashSet<>(checkout.history.ancestors(earlier.commit, since, progress));
        List<RevCommit> commits = new ArrayList<>(checkout.history.ancestors(commit, since, progress));
        commits.removeIf(old::contains);
        return changes(commits, wanted, progress);
    }

    private List<FileHistory> changes(List<RevCommit> commits, Predicate<String> wanted, Progress progress) {
        Set<String> reformats = declaredReformats();
        List<Lineage.File> files =
                checkout.history.follow(commits, progress.part(0, 0.5)).files();
        List<FileHistory> histories = new ArrayList<>();
        int done = 0;
        for (Lineage.File file : files) {
            progress.checkCancelled();
            progress.reached(0.5 + 0.5 * done++ / files.size());
            String first = checkout.known(file.firstPath).orElse("");
            String last = checkout.known(file.lastPath).orElse("");
            if (wanted.test(first) || wanted.test(last)) {
                histories.add(new FileHistory(first, last, touches(file, reformats)));
            }
        }
        return histories;
    }

    private List<Touch> touches(Lineage.File file, Set<String> reformats) {
        List<Touch> touches = new ArrayList<>();
        for (Lineage.Step step : file.steps.reversed()) {
            History.Commit by = step.commit();
            int files = by.edits().size();
            boolean sweep = files > SWEEP;
            if (by.kind() != CommitKind.MECHANICAL
                    && !reformats.contains(by.id())
                    && (!sweep || step.edit().isAddition())) {
                Blobs.Lines lines = checkout.blobs.lines(step.edit());
                boolean fix = by.kind() == CommitKind.FIX && !sweep;
                if (lines.written() + lines.removed() > 0) {
                    touches.add(new Touch(by.id(), by.time(), fix, files, lines.written()));
                }
            }
        }
        return touches;
    }

    /** The commits that the project tells git blame to pass over. */
    private Set<String> declaredReformats() {
        try (TreeWalk walk = TreeWalk.forPath(checkout.repository.reader, ".git-blame-ignore-revs", commit.getTree())) {
            String list = walk == null
                    ? ""
                    : checkout.repository.blob(walk.getObjectId(0)).text().orElse("");
            return list.lines().map(line -> line.split("#", -1)[0].strip()).collect(Collectors.toSet());
        } catch (IOException e) {
            return Set.of();
        }
    }
}
