package org.trda.discovery.files;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Regular files by their paths, in order, whether they come from a commit or from the disk. */
public final class FileTree {
    private final SortedMap<String, Content> files = new TreeMap<>();

    public void add(String path, Content content) {
        files.put(path, content);
    }

    public void addAll(FileTree other) {
        files.putAll(other.files);
    }

    public Map<String, Content> files() {
        return Collections.unmodifiableMap(files);
    }

    public boolean has(String path) {
        return files.containsKey(path);
    }

    public boolean hasFolder(String folder) {
        // '0' is the character after '/'.
        return !files.subMap(folder + "/", folder + "0").isEmpty();
    }

    /** The paths of the files whose own name passes a test. */
    public List<String> named(Predicate<String> test) {
        return files.keySet().stream()
                .filter(path -> test.test(FilePaths.name(path)))
                .toList();
    }

    /** No text where the file is absent or cannot be read. */
    public String text(String path) {
        return Optional.ofNullable(files.get(path)).flatMap(Content::text).orElse("");
    }
}
