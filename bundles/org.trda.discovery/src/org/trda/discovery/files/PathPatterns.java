package org.trda.discovery.files;

import java.util.List;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** Patterns as in a .gitignore file: one that matches a folder matches all in it, and the last match decides. */
public final class PathPatterns {
    /** Matching takes time to the power of the stars, and patterns come from untrusted files. */
    private static final int MOST_STARS = 6;

    private final String folder;
    private final List<FastIgnoreRule> lastFirst;

    /** The patterns are relative to the folder. */
    public PathPatterns(String folder, List<String> patterns) {
        this.folder = folder;
        lastFirst = patterns.reversed().stream()
                .map(pattern -> pattern.strip().replaceFirst("^(!?)\\./", "$1/"))
                .filter(pattern -> !pattern.isEmpty()
                        && pattern.replace("**", "*")
                                        .chars()
                                        .filter(c -> c == '*')
                                        .count()
                                <= MOST_STARS)
                .map(FastIgnoreRule::new)
                .toList();
    }

    public boolean matches(String path, boolean isFolder) {
        return matches(path, isFolder, false);
    }

    /** Whether the path itself matches, whatever the folders above it do. */
    public boolean matchesExactly(String path, boolean isFolder) {
        return matches(path, isFolder, true);
    }

    private boolean matches(String path, boolean isFolder, boolean exactly) {
        if (FilePaths.isWithin(path, folder)) {
            String rest = FilePaths.below(path, folder);
            for (FastIgnoreRule rule : lastFirst) {
                if (rule.isMatch(rest, isFolder, exactly)) {
                    return rule.getResult();
                }
            }
        }
        return false;
    }
}
