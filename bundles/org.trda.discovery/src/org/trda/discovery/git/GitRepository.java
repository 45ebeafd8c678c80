package org.trda.discovery.git;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.trda.discovery.files.Content;

/** The objects of an open repository. The thread that opens it must be the one to use and close it. */
final class GitRepository implements AutoCloseable {
    private record Blob(GitRepository repository, ObjectId id) implements Content {
        @Override
        public Optional<byte[]> bytes() {
            try (InputStream in = repository.reader.open(id, Constants.OBJ_BLOB).openStream()) {
                return Optional.of(in.readNBytes(MOST_BYTES));
            } catch (IOException e) {
                return Optional.empty();
            }
        }
    }

    final ObjectReader reader;
    final RevWalk commits;
    private final Repository repository;

    GitRepository(GitLocation location) throws IOException {
        ReadOnlySystem.enter();
        try {
            repository = new FileRepositoryBuilder()
                    .setGitDir(location.gitDir().toFile())
                    .setBare()
                    .setMustExist(true)
                    .build();
        } catch (IOException | IllegalArgumentException e) {
            ReadOnlySystem.leave();
            throw new IOException(e.getMessage(), e);
        }
        reader = repository.newObjectReader();
        commits = new RevWalk(reader);
        if ("sha256".equalsIgnoreCase(repository.getConfig().getString("extensions", null, "objectformat"))) {
            close();
            throw new IOException("it names its objects by SHA-256, which JGit does not read");
        }
    }

    /** Empty where the revision names no commit, or more than one. */
    Optional<RevCommit> resolve(String revision) throws IOException {
        try {
            ObjectId id = repository.resolve(revision);
            return id == null ? Optional.empty() : Optional.of(commits.parseCommit(id));
        } catch (IllegalArgumentException
                | IndexOutOfBoundsException
                | AmbiguousObjectException
                | IncorrectObjectTypeException
                | MissingObjectException e) {
            return Optional.empty();
        }
    }

    /** Reads a commit that another names as its parent. Returns whether it is there. */
    boolean load(RevCommit commit) {
        try {
            commits.parseHeaders(commit);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    boolean isCutOffAt(RevCommit commit) {
        try {
            return reader.getShallowCommits().contains(commit);
        } catch (IOException e) {
            return true;
        }
    }

    Content blob(ObjectId id) {
        return new Blob(this, id);
    }

    @Override
    public void close() {
        commits.close();
        reader.close();
        repository.close();
        ReadOnlySystem.leave();
    }
}
