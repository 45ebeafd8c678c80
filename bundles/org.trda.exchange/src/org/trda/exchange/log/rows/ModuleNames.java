package org.trda.exchange.log.rows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The names of a model's modules, to find by what people call them. A name that fits several finds none. */
final class ModuleNames {
    private final Set<String> names;
    private final Map<String, List<String>> byKey;
    private final Map<String, List<String>> byLastPart;

    ModuleNames(List<String> names) {
        this.names = Set.copyOf(names);
        byKey = names.stream().collect(Collectors.groupingBy(ComponentMap::key));
        byLastPart = names.stream()
                .collect(Collectors.groupingBy(name -> ComponentMap.key(name.replaceFirst("^.*[./:](?=.)", ""))));
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    Optional<String> named(String name) {
        return names.contains(name) ? Optional.of(name) : only(byKey, name);
    }

    /** org.shop.ui for "UI". */
    Optional<String> endingIn(String name) {
        return only(byLastPart, name);
    }

    private static Optional<String> only(Map<String, List<String>> index, String name) {
        List<String> found = index.getOrDefault(ComponentMap.key(name), List.of());
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }
}
