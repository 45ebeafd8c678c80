package org.trda.discovery.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.trda.discovery.files.DiskFiles;

/**
 * Where a repository is.
 *
 * @param gitDir the folder that holds HEAD; it may not exist where a .git file points nowhere
 * @param top the top of the work tree, or the bare repository itself
 */
public record GitLocation(Path gitDir, Path top) {
    private static final String POINTER = "gitdir:";

    /** The repository that a folder, given by its real path, is part of. */
    public static Optional<GitLocation> around(Path folder) {
        if (isGitDir(folder)) {
            return Optional.of(new GitLocation(folder, folder));
        }
        Optional<GitLocation> found = Optional.empty();
        for (Path above = folder; above != null && found.isEmpty(); above = above.getParent()) {
            found = ofWorkTree(above);
        }
        return found;
    }

    /** A linked work tree and a submodule have a file in place of the folder .git, which points to it. */
    public static Optional<GitLocation> ofWorkTree(Path top) {
        Path dotGit = top.resolve(".git");
        if (isGitDir(dotGit)) {
            return Optional.of(new GitLocation(dotGit, top));
        }
        try {
            return DiskFiles.content(dotGit)
                    .text()
                    .filter(text -> text.startsWith(POINTER))
                    .map(text -> top.resolve(text.substring(POINTER.length()).strip()))
                    .map(gitDir -> new GitLocation(gitDir.normalize(), top));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public boolean isBare() {
        return gitDir.equals(top);
    }

    /** Whether the repository's own files lie in a folder, whatever links lead to them. */
    public boolean isKeptIn(Path folder) {
        try {
            return gitDir.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isGitDir(Path folder) {
        return Files.isRegularFile(folder.resolve("HEAD"))
                && (Files.isDirectory(folder.resolve("objects")) || Files.isRegularFile(folder.resolve("commondir")));
    }
}
