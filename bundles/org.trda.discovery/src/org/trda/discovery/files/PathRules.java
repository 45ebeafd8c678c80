package org.trda.discovery.files;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which paths count. The user's exclusions come first, then the user's inclusions, then the conventions. */
public final class PathRules {
    /** Folders that can hold more files than the project itself. */
    private static final Set<String> VAST = Set.of("node_modules", ".venv", "venv", "site-packages");

    private final PathPatterns includes;
    private final PathPatterns excludes;
    private final List<String> includeTexts;
    private final List<String> typed;
    private final List<String> folders;

    /** @param folders those that are read; the names of the folders above them say nothing of the code */
    public PathRules(List<String> folders, List<String> includes, List<String> excludes) {
        this.folders = folders;
        this.includes = patterns(includes);
        this.excludes = patterns(excludes);
        includeTexts = includes;
        typed = Stream.concat(includes.stream(), excludes.stream()).toList();
    }

    private static PathPatterns patterns(List<String> typed) {
        return new PathPatterns(
                "", typed.stream().map(pattern -> pattern.replace('\\', '/')).toList());
    }

    public boolean isIncluded(String path, boolean isFolder) {
        return includes.matches(path, isFolder);
    }

    public Optional<Omission> ofFile(String path) {
        if (excludes.matches(path, false)) {
            return Optional.of(Omission.EXCLUDED);
        }
        return isIncluded(path, false) ? Optional.empty() : Conventions.ofFile(fromItsFolder(path));
    }

    public boolean countsFolder(String folder) {
        return !excludes.matches(folder, true)
                && (isIncluded(folder, true)
                        || Conventions.ofFolder(fromItsFolder(folder)).isEmpty());
    }

    private String fromItsFolder(String path) {
        return folders.stream()
                .filter(folder -> FilePaths.isWithin(path, folder))
                .findFirst()
                .map(folder -> FilePaths.below(path, FilePaths.parent(folder)))
                .orElse(path);
    }

    /** The user's patterns that match no source file, which are likely to be mistyped. */
    public List<String> unused(FileTree tree) {
        List<String> sources = tree.named(Languages::isSource);
        return typed.stream()
                .filter(pattern -> {
                    PathPatterns alone = patterns(List.of(pattern.replaceFirst("^!", "")));
                    return sources.stream().noneMatch(file -> alone.matches(file, false));
                })
                .toList();
    }

    /** Whether a folder need not even be listed. */
    public boolean canSkip(String folder) {
        String name = FilePaths.name(folder);
        return name.equals(".git")
                || VAST.contains(name) && includeTexts.stream().noneMatch(pattern -> pattern.contains(name));
    }
}
