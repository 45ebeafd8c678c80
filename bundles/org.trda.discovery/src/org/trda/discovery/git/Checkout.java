package org.trda.discovery.git;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jgit.revwalk.RevCommit;
import org.trda.discovery.files.FilePaths;

/** An open repository, and the folders of it that are to be read. */
public final class Checkout implements AutoCloseable {
    final GitLocation location;
    final GitRepository repository;
    final Blobs blobs;
    final History history;

    private final Map<RevCommit, Revision> revisions = new HashMap<>();

    /** Each folder's path in the repository, and the path by which the caller knows it. */
    private final Map<String, String> folders = new LinkedHashMap<>();

    /** The thread that opens it must be the one to use and close it. */
    public Checkout(GitLocation location) throws IOException {
        this.location = location;
        repository = new GitRepository(location);
        blobs = new Blobs(repository);
        history = new History(repository, blobs);
    }

    /** Empty where the name is not that of exactly one commit. */
    public Optional<Revision> revision(String name) throws IOException {
        return repository.resolve(name).map(this::revision);
    }

    Revision revision(RevCommit commit) {
        return revisions.computeIfAbsent(commit, any -> new Revision(this, commit));
    }

    /** A bare repository's HEAD often names a branch that was never pushed. */
    public Optional<Revision> head() throws IOException {
        for (String name : location.isBare() ? List.of("HEAD", "main", "master", "trunk") : List.of("HEAD")) {
            Optional<Revision> revision = revision(name);
            if (revision.isPresent()) {
                return revision;
            }
        }
        return Optional.empty();
    }

    public void addFolder(String inRepository, String knownAs) {
        folders.put(inRepository, knownAs);
    }

    /** The caller's path for one in the repository; empty outside the folders. */
    Optional<String> known(String path) {
        for (Map.Entry<String, String> folder : folders.entrySet()) {
            if (FilePaths.isWithin(path, folder.getKey())) {
                return Optional.of(FilePaths.join(folder.getValue(), FilePaths.below(path, folder.getKey())));
            }
        }
        return Optional.empty();
    }

    boolean leadsToFolder(String path) {
        return folders.keySet().stream().anyMatch(folder -> FilePaths.isWithin(folder, path));
    }

    public void reportLosses(Consumer<String> notes) {
        history.reportLosses(notes);
    }

    @Override
    public void close() {
        repository.close();
    }
}
