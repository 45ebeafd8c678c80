package org.trda.discovery.survey;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.discovery.files.DiskFiles;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.files.Languages;
import org.trda.discovery.files.PathRules;
import org.trda.discovery.git.Checkout;
import org.trda.discovery.git.GitLocation;
import org.trda.discovery.git.Revision;

/** Fills a code base. A folder's files come from its commit where it has one, and else from the disk. */
final class CodeReader {
    private final Folders folders;
    private final CodeBase code;
    private final PathRules rules;
    private final Consumer<String> notes;
    private final Progress progress;

    CodeReader(Folders folders, CodeBase code, PathRules rules, Consumer<String> notes, Progress progress) {
        this.folders = folders;
        this.code = code;
        this.rules = rules;
        this.notes = notes;
        this.progress = progress;
    }

    void read(Path folder, Optional<String> at) throws InputException {
        Optional<GitLocation> location = GitLocation.around(folder);
        try {
            if (at.isPresent()) {
                readAt(folder, location, at.get());
            } else if (location.isPresent() && location.get().isBare()) {
                readBare(folder, location.get());
            } else if (location.isEmpty() || !readHead(folder, location.get())) {
                new DiskFiles(folders.base(), code.tree, rules, progress).add(folder, this::readNested, notes);
            }
        } catch (IOException e) {
            String what = at.isPresent() || location.filter(GitLocation::isBare).isPresent() ? "repository" : "folder";
            throw new InputException(folders.label() + ": The " + what + " cannot be read: " + e.getMessage() + ".", e);
        }
    }

    private void readAt(Path folder, Optional<GitLocation> location, String at) throws IOException, InputException {
        if (location.isEmpty()) {
            throw refusal("It is not part of a git repository, so it has no commit \"" + at + "\".");
        }
        Revision revision = code.open(location.get())
                .revision(at)
                .orElseThrow(() -> refusal("The repository has no commit \"" + at
                        + "\". Give a branch, a tag or a commit's id. A shallow clone lacks the older commits."));
        if (!readCommit(folder, location.get(), revision)) {
            throw refusal("It has no source files at \"" + at + "\".");
        }
    }

    private void readBare(Path folder, GitLocation location) throws IOException, InputException {
        Revision head = code.open(location)
                .head()
                .orElseThrow(() ->
                        refusal("The repository has no commit at HEAD: it is empty, or its objects are missing."));
        readCommit(folder, location, head);
    }

    /** Returns whether the work tree's commit had the folder's code. */
    private boolean readHead(Path folder, GitLocation location) {
        try {
            Optional<Revision> head = code.open(location).head();
            if (head.isPresent() && readCommit(folder, location, head.get())) {
                noteUncommitted(folder);
                return true;
            }
        } catch (IOException e) {
            notes.accept("The git repository of " + shown(folder) + " cannot be read: " + e.getMessage() + ".");
        }
        return false;
    }

    private void noteUncommitted(Path folder) throws IOException {
        FileTree onDisk = new FileTree();
        new DiskFiles(folders.base(), onDisk, rules, progress)
                .add(folder, inner -> GitLocation.ofWorkTree(inner).isPresent(), note -> {});
        long count = onDisk.named(Languages::isSource).stream()
                .filter(file -> !code.tree.has(file) && rules.ofFile(file).isEmpty())
                .count();
        if (count > 0) {
            notes.accept(
                    "Only what is committed counts, which leaves out " + Figures.count(count, "new source file") + ".");
        }
    }

    private boolean readCommit(Path folder, GitLocation location, Revision revision) throws IOException {
        String path = folders.pathOf(folder);
        FileTree files = new FileTree();
        Checkout checkout = code.open(location);
        checkout.addFolder(FilePaths.of(location.top().relativize(folder)), path);
        Revision.Listing listing = revision.addFiles(path, files, progress);
        if (files.named(Languages::isSource).isEmpty() && listing.submodules().isEmpty()) {
            if (listing.missingFolders() > 0) {
                throw new IOException("the folders of its commit are missing, as in a clone with --filter=tree:0");
            }
            return false;
        }
        code.tree.addAll(files);
        code.track(path, revision);
        if (listing.links() > 0) {
            notes.accept("Did not follow " + Figures.count(listing.links(), "symbolic link") + ".");
        }
        if (listing.missingFolders() > 0) {
            notes.accept("The repository lacks the objects of " + Figures.count(listing.missingFolders(), "folder")
                    + ", whose code does not count.");
        }
        listing.submodules().forEach((inner, commit) -> readSubmodule(inner, commit, location));
        return true;
    }

    private void readSubmodule(String path, String commit, GitLocation parent) {
        if (!rules.countsFolder(path)) {
            notes.accept("Left out the submodule " + path + ", by its path.");
        } else if (!parent.isBare() && readCheckedOut(path, commit)) {
            notes.accept("The submodule " + path + " counts, with its own history. Exclude it if others test it.");
        } else {
            notes.accept("The submodule " + path + " is not checked out at its commit, so its code does not count.");
        }
    }

    private boolean readCheckedOut(String path, String commit) {
        try {
            Path folder = folders.base().resolve(path);
            Optional<GitLocation> location = folder.toRealPath().equals(folder) ? nested(folder) : Optional.empty();
            if (location.isEmpty()) {
                return false;
            }
            Optional<Revision> revision = code.open(location.get()).revision(commit);
            if (revision.isPresent()) {
                readCommit(folder, location.get(), revision.get());
            }
            return revision.isPresent();
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    /** A plain folder may hold several repositories. */
    private boolean readNested(Path folder) {
        return nested(folder).filter(location -> readHead(folder, location)).isPresent();
    }

    /** An inner folder's .git must not lead to another project's repository, any more than a link may. */
    private Optional<GitLocation> nested(Path folder) {
        return GitLocation.ofWorkTree(folder)
                .filter(location -> folders.all().stream()
                        .anyMatch(asked -> location.isKeptIn(asked)
                                || GitLocation.around(asked)
                                        .filter(outer -> location.isKeptIn(outer.gitDir()))
                                        .isPresent()));
    }

    private String shown(Path folder) {
        return folder.equals(folders.base()) ? folders.name() : folders.pathOf(folder);
    }

    private InputException refusal(String cause) {
        return new InputException(folders.label() + ": " + cause);
    }
}
