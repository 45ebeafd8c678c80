package org.trda.discovery.units;

import static org.trda.discovery.files.Languages.words;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.trda.discovery.files.FilePaths;

/** Divides code that no build divides. It takes the folders at the top, and looks into those that only wrap others. */
final class MainFolders {
    private static final Set<String> WRAPPERS = words("""
            src source sources main java kotlin scala lib libs pkg internal cmd packages apps modules crates plugins bundles
            services components projects""");

    /** Less code than this is not worth dividing further. */
    static final int SMALL = 2000;

    /** A folder with this share of the code would leave nothing to decide. */
    private static final double DOMINANT = 0.8;

    private final Map<String, String> parts = new HashMap<>();
    private final long total;

    private MainFolders(long total) {
        this.total = total;
    }

    /**
     * The folder that each file goes to.
     *
     * @param lines those of each file, all within the top folder
     * @param total the lines of the whole product
     */
    static Map<String, String> of(String top, Map<String, Integer> lines, long total) {
        MainFolders folders = new MainFolders(total);
        folders.divide(top, lines);
        return folders.parts;
    }

    /** Whether a folder's name says nothing of what is in it. */
    static boolean isWrapper(String name) {
        return WRAPPERS.contains(name.toLowerCase(Locale.ROOT));
    }

    static long sum(Map<String, Integer> lines) {
        return lines.values().stream().mapToLong(each -> each).sum();
    }

    private void divide(String folder, Map<String, Integer> lines) {
        Map<String, Map<String, Integer>> children = new TreeMap<>();
        lines.forEach((file, count) -> {
            String rest = FilePaths.below(file, folder);
            int slash = rest.indexOf('/');
            if (slash < 0) {
                parts.put(file, folder);
            } else {
                children.computeIfAbsent(FilePaths.join(folder, rest.substring(0, slash)), any -> new HashMap<>())
                        .put(file, count);
            }
        });
        children.forEach((child, inside) -> {
            if (opens(child, inside)) {
                divide(child, inside);
            } else {
                inside.keySet().forEach(file -> parts.put(file, child));
            }
        });
    }

    private boolean opens(String folder, Map<String, Integer> lines) {
        long size = sum(lines);
        boolean wraps = isWrapper(FilePaths.name(folder))
                && lines.keySet().stream()
                        .noneMatch(file -> FilePaths.parent(file).equals(folder));
        return wraps || size == total || size >= SMALL && size >= DOMINANT * total;
    }
}
