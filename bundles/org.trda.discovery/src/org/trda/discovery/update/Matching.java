package org.trda.discovery.update;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trda.discovery.survey.FoundModule;
import org.trda.discovery.survey.Survey;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;

/** Pairs a model's modules with those found: by path, then by where git saw their files go, then by name. */
final class Matching {
    private final Map<SoftwareModule, FoundModule> pairs = new HashMap<>();
    private final Map<String, FoundModule> free = new LinkedHashMap<>();
    private final List<SoftwareModule> modules;
    private final Set<String> paths = new HashSet<>();

    Matching(SystemModel model, Survey survey) {
        modules = Models.modules(model);
        Set<String> known = new HashSet<>(model.getKnownPaths());
        survey.modules().forEach(found -> free.put(found.path(), found));
        paths.addAll(free.keySet());
        pair(module -> Optional.ofNullable(module.getPath()));
        // What is left of the known paths, the user has deleted.
        free.keySet().removeAll(known);
        pair(module -> Optional.ofNullable(module.getPath())
                .filter(path -> !paths.contains(path))
                .flatMap(path -> survey.changes().successorOf(path, known)));
        Map<String, String> byName = new HashMap<>();
        free.values().forEach(found -> byName.put(key(found.name()), found.path()));
        pair(module -> Optional.ofNullable(byName.get(key(module.getName()))));
        Set<String> deleted = new HashSet<>(known);
        modules.forEach(module -> deleted.remove(module.getPath()));
        deleted.removeAll(paths);
        deleted.forEach(path -> survey.changes().successorOf(path, known).ifPresent(free::remove));
    }

    private void pair(Function<SoftwareModule, Optional<String>> pathOf) {
        for (SoftwareModule module : modules) {
            if (!pairs.containsKey(module)) {
                pathOf.apply(module).map(free::remove).ifPresent(found -> pairs.put(module, found));
            }
        }
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    Optional<FoundModule> of(SoftwareModule module) {
        return Optional.ofNullable(pairs.get(module));
    }

    /** Whether it was discovered, and its code is no more. The user's copy of a module whose code is there is not gone. */
    boolean isGone(SoftwareModule module) {
        return module.getPath() != null && !pairs.containsKey(module) && !paths.contains(module.getPath());
    }

    List<FoundModule> added() {
        return List.copyOf(free.values());
    }
}
