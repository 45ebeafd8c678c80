package org.trda.discovery.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;

/** Lists the files of a folder on the disk. It follows no symbolic link, and honours .gitignore files. */
public final class DiskFiles {
    private final Path base;
    private final FileTree tree;
    private final PathRules rules;
    private final Progress progress;

    /** Files go into the tree by their paths from the base. */
    public DiskFiles(Path base, FileTree tree, PathRules rules, Progress progress) {
        this.base = base;
        this.tree = tree;
        this.rules = rules;
        this.progress = progress;
    }

    /** A file whose path is real: where any part of it is a symbolic link, it counts as missing. */
    public static Content content(Path file) {
        return () -> {
            try {
                if (!Files.isRegularFile(file) || !file.toRealPath().equals(file)) {
                    return Optional.empty();
                }
                try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
                    return Optional.of(in.readNBytes(Content.MOST_BYTES));
                }
            } catch (IOException e) {
                return Optional.empty();
            }
        };
    }

    /** Each folder below this one is offered to the caller first, and skipped if the caller takes it. */
    public void add(Path folder, Predicate<Path> taken, Consumer<String> notes) throws IOException {
        Visitor visitor = new Visitor(folder, taken);
        Files.walkFileTree(folder, visitor);
        if (visitor.links > 0) {
            notes.accept("Did not follow " + Figures.count(visitor.links, "symbolic link") + ".");
        }
        if (visitor.unreadable > 0) {
            notes.accept("Could not list " + Figures.count(visitor.unreadable, "folder") + ".");
        }
    }

    @NonNullByDefault({})
    private final class Visitor extends SimpleFileVisitor<Path> {
        private final Path top;
        private final Predicate<Path> taken;
        private final Deque<PathPatterns> ignored = new ArrayDeque<>();
        private int links;
        private int unreadable;

        Visitor(Path top, Predicate<Path> taken) {
            this.top = top;
            this.taken = taken;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
            progress.checkCancelled();
            String path = FilePaths.of(base.relativize(folder));
            // A junction on Windows is a folder with another real path.
            if (!folder.toRealPath().equals(folder)) {
                links++;
                return FileVisitResult.SKIP_SUBTREE;
            }
            if (!folder.equals(top) && (rules.canSkip(path) || isIgnored(path, true) || taken.test(folder))) {
                return FileVisitResult.SKIP_SUBTREE;
            }
            String patterns = content(folder.resolve(".gitignore")).text().orElse("");
            ignored.push(new PathPatterns(path, patterns.lines().toList()));
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult postVisitDirectory(Path folder, IOException failure) {
            unreadable += failure == null ? 0 : 1;
            ignored.pop();
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String path = FilePaths.of(base.relativize(file));
            if (attributes.isSymbolicLink()) {
                links++;
            } else if (attributes.isRegularFile() && !isIgnored(path, false)) {
                tree.add(path, content(file));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
            if (file.equals(top)) {
                throw failure;
            }
            unreadable++;
            return FileVisitResult.CONTINUE;
        }

        private boolean isIgnored(String path, boolean isFolder) {
            return !rules.isIncluded(path, isFolder)
                    && ignored.stream().anyMatch(patterns -> patterns.matchesExactly(path, isFolder));
        }
    }
}
