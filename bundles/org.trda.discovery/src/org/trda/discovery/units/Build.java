package org.trda.discovery.units;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.trda.core.solver.Progress;
import org.trda.discovery.files.FilePaths;
import org.trda.discovery.files.FileTree;
import org.trda.discovery.units.Unit.Role;

/** What all the build files of a tree declare. A file belongs to the nearest unit above it. */
public final class Build {
    private final Map<String, Unit> units = new TreeMap<>();
    private final Map<String, BuildSystem> systems = new HashMap<>();
    private final Map<String, Unit> owners = new HashMap<>();
    private final Set<String> tests = new HashSet<>();

    /** @param chosen folders that are units even without a build file */
    public Build(FileTree tree, List<String> chosen, Progress progress) {
        for (BuildSystem system : BuildSystem.ALL) {
            progress.checkCancelled();
            system.units(tree).forEach(unit -> add(unit, system));
        }
        chosen.forEach(folder -> units.putIfAbsent(folder, new Unit(folder, "", Role.WHOLE)));
        for (Unit unit : units.values()) {
            if (unit.role() != Role.NO_PRODUCT && !isResource(unit)) {
                owners.put(unit.folder(), unit);
                unit.sources().forEach(folder -> owners.putIfAbsent(folder, unit));
            }
            // Tests at the top, or beside a product's project file, are known by their names alone.
            unit.tests().stream().filter(folder -> !folder.isEmpty()).forEach(tests::add);
        }
    }

    private void add(Unit unit, BuildSystem system) {
        Unit known = units.get(unit.folder());
        boolean productBesideTests = known != null
                && system == systems.get(unit.folder())
                && known.tests().contains(unit.folder())
                && unit.role() != Role.NO_PRODUCT;
        if (known == null || productBesideTests) {
            units.put(unit.folder(), unit);
            systems.put(unit.folder(), system);
        }
    }

    /** A build file among a Java project's sources is a template or a resource. */
    private static boolean isResource(Unit unit) {
        return ("/" + unit.folder() + "/").matches(".*/src/main/(resources|java|kotlin)/.*");
    }

    public boolean declaresTest(String file) {
        return FilePaths.nearest(file, folder -> tests.contains(folder) || owners.containsKey(folder))
                .filter(tests::contains)
                .isPresent();
    }

    Optional<Unit> owner(String file) {
        return FilePaths.nearest(file, owners::containsKey).map(owners::get);
    }

    /** The build systems that declare these units. */
    List<String> labels(Set<Unit> used) {
        Set<String> labels = new LinkedHashSet<>();
        for (BuildSystem system : BuildSystem.ALL) {
            if (used.stream().anyMatch(unit -> systems.get(unit.folder()) == system)) {
                labels.add(system.label());
            }
        }
        return List.copyOf(labels);
    }
}
