package org.trda.discovery.units;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.trda.discovery.files.FilePaths;

/** Names modules as the build does, or else by the shortest end of the path that tells them apart. */
final class ModuleNames {
    private static final int LONGEST = 120;
    private static final int MOST_SEGMENTS = 3;

    private ModuleNames() {}

    static SortedMap<String, String> of(Collection<String> paths, Map<String, String> declared, String topName) {
        Set<String> sorted = new TreeSet<>(paths);
        Map<String, Integer> uses = new HashMap<>();
        Map<String, List<String>> options = new HashMap<>();
        for (String path : sorted) {
            options.put(path, options(path, declared.getOrDefault(path, ""), topName));
            options.get(path).stream()
                    .map(ModuleNames::key)
                    .distinct()
                    .forEach(key -> uses.merge(key, 1, Integer::sum));
        }
        SortedMap<String, String> names = new TreeMap<>();
        Set<String> taken = new HashSet<>();
        for (String path : sorted) {
            List<String> own = options.get(path);
            String wanted = own.stream()
                    .filter(option -> uses.get(key(option)) == 1)
                    .findFirst()
                    .orElse(own.getLast());
            String name = wanted;
            for (int number = 2; !taken.add(key(name)); number++) {
                name = wanted + " " + number;
            }
            names.put(path, name);
        }
        return names;
    }

    /** From the best to the most exact. */
    private static List<String> options(String path, String declared, String topName) {
        List<String> options = new ArrayList<>();
        // A name with a variable in it would take the build to work out.
        if (!declared.isBlank() && declared.length() <= LONGEST && !declared.contains("$") && !declared.contains("{")) {
            options.add(declared);
        }
        List<String> segments = FilePaths.segments(path);
        for (int from = segments.size() - 1; from >= 0; from--) {
            if (from == 0 || !MainFolders.isWrapper(segments.get(from))) {
                if (segments.size() - from > MOST_SEGMENTS) {
                    options.add(segments.get(from) + "/.../" + segments.getLast());
                }
                options.add(String.join("/", segments.subList(from, segments.size())));
            }
        }
        if (options.isEmpty()) {
            options.add(topName);
        }
        return options.stream()
                .map(option -> option.replaceAll("[\\p{Cc}\\s]+", " ").strip())
                .map(option -> option.isEmpty() ? "Module" : option)
                .toList();
    }

    /** Logs and tables name modules in any case. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
