package org.trda.discovery.units;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.units.Unit.Role;

/**
 * A product's source files, divided into modules.
 *
 * @param modules the path of each file's module, by the file's path
 * @param names the name of each module, by its path
 * @param basis what the modules are, such as "the units of the Maven build"
 */
public record Division(Map<String, String> modules, SortedMap<String, String> names, String basis) {
    /** Where the build covers all but this share of the code, the rest is its tools. */
    private static final double STRAY = 0.02;

    /** A unit at the top with this share of the code is the product, and the other units are its appendages. */
    private static final double NEARLY_ALL = 0.9;

    /** Less is enough where there is no other unit, or where its folders are built apart anyway. */
    private static final double MOST = 0.5;

    /** @param topName the name of the top folder */
    public static Division byFolder(Set<String> files, String topName) {
        Map<String, String> modules = new TreeMap<>();
        files.forEach(file -> modules.put(file, FilePaths.parent(file)));
        return new Division(
                modules, ModuleNames.of(modules.values(), Map.of(), topName), "the folders that hold source files");
    }

    /** @param wanted tells the files that count even if they are strays outside the build */
    public static Division byBuild(Build build, Map<String, Integer> lines, Predicate<String> wanted, String topName) {
        Map<Unit, Map<String, Integer>> owned = new HashMap<>();
        Map<String, Integer> loose = new HashMap<>();
        lines.forEach((file, count) -> build.owner(file)
                .map(unit -> owned.computeIfAbsent(unit, any -> new HashMap<>()))
                .orElse(loose)
                .put(file, count));
        long total = MainFolders.sum(lines);
        if (MainFolders.sum(loose) < STRAY * total) {
            loose.keySet().removeIf(wanted.negate());
        }
        Map<String, String> modules = new TreeMap<>(MainFolders.of("", loose, total));
        Map<String, String> declared = new HashMap<>();
        boolean divided = false;
        for (Map.Entry<Unit, Map<String, Integer>> entry : owned.entrySet()) {
            Unit unit = entry.getKey();
            declared.put(unit.folder(), unit.name());
            entry.getValue().keySet().forEach(file -> modules.put(file, unit.folder()));
            if (isTooCoarse(unit, entry.getValue(), total, owned.size() == 1)) {
                Map<String, String> parts =
                        MainFolders.of(unit.folder(), entry.getValue(), MainFolders.sum(entry.getValue()));
                if (Set.copyOf(parts.values()).size() > 1) {
                    modules.putAll(parts);
                    divided = true;
                }
            }
        }
        String basis = basis(build.labels(owned.keySet()), divided);
        return new Division(modules, ModuleNames.of(modules.values(), declared, topName), basis);
    }

    /** A plan for one module decides nothing. */
    private static boolean isTooCoarse(Unit unit, Map<String, Integer> lines, long total, boolean alone) {
        long size = MainFolders.sum(lines);
        boolean large = size >= MainFolders.SMALL;
        boolean packages = unit.role() == Role.PACKAGES;
        if (!lines.keySet().stream().allMatch(file -> FilePaths.isWithin(file, unit.folder()))) {
            return false;
        }
        return alone
                ? size >= MOST * total && (large || packages)
                : large && unit.folder().isEmpty() && size >= (packages ? MOST : NEARLY_ALL) * total;
    }

    private static String basis(List<String> systems, boolean divided) {
        if (systems.isEmpty()) {
            return "the main folders";
        }
        String build = String.join(" and ", systems) + " build";
        return divided
                ? "the main folders, since the " + build + " keeps most of the code in one unit"
                : "the units of the " + build;
    }

    /** The module that a new file would be part of. */
    public Optional<String> placeOf(String file, boolean byFolder) {
        return byFolder
                ? Optional.of(FilePaths.parent(file)).filter(names::containsKey)
                : FilePaths.nearest(file, names::containsKey);
    }
}
