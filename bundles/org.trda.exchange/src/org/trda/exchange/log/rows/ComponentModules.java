package org.trda.exchange.log.rows;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trda.exchange.table.Cell;

/** Gives the components of a list of bugs their names and their modules. */
final class ComponentModules {
    /** The module of the bugs that no label or category files anywhere, where there is no model to match. */
    private static final String UNFILED = "No component";

    private final ComponentMap map;
    private final boolean keepsUnfiled;
    private final boolean takesAnyLabel;

    /** The first spelling of each component, by its plain full name. */
    private final Map<String, Component> first = new LinkedHashMap<>();

    /** How many components end in each plain name. */
    private final Map<String, Integer> endings = new HashMap<>();

    private final Map<Component, String> modules = new HashMap<>();
    private final Map<String, String> respelt = new LinkedHashMap<>();
    private final Map<String, String> placedAbove = new LinkedHashMap<>();

    ComponentModules(Collection<Component> all, ComponentMap map, boolean standIn) {
        this.map = map;
        keepsUnfiled = standIn && !map.hasModules();
        takesAnyLabel = all.stream().noneMatch(Component::sure);
        all.forEach(
                component -> first.putIfAbsent(plain(component, component.path().size()), component));
        for (Component component : first.values()) {
            for (int parts = 1; parts <= component.path().size(); parts++) {
                endings.merge(plain(component, parts), 1, Integer::sum);
            }
        }
    }

    private static String plain(Component component, int parts) {
        return ComponentMap.plainly(component.name(parts));
    }

    /** As short as tells it from the others: "Login" for Shop\Login, but "Forge/General" beside "Mill/General". */
    String name(Component component) {
        Component usual = usual(component);
        return usual.name(tellingParts(usual));
    }

    private Component usual(Component component) {
        return first.getOrDefault(plain(component, component.path().size()), component);
    }

    private int tellingParts(Component component) {
        int parts = 1;
        while (parts < component.path().size() && endings.getOrDefault(plain(component, parts), 0) > 1) {
            parts++;
        }
        return parts;
    }

    boolean isTold(Component component) {
        return map.given(component.fullName()).isPresent();
    }

    /** Whether it is a component at all, and not just a label. */
    boolean files(Component component) {
        return component.sure() || takesAnyLabel;
    }

    /** {@link ComponentMap#NO_MODULE} where its bugs are left out. */
    String moduleOf(Component component) {
        return modules.computeIfAbsent(component, this::find);
    }

    private String find(Component component) {
        if (component.equals(Component.NONE)) {
            return map.given(ComponentMap.NO_COMPONENT).orElse(keepsUnfiled ? UNFILED : ComponentMap.NO_MODULE);
        }
        if (!files(component)) {
            return ComponentMap.NO_MODULE;
        }
        String name = name(component);
        String written = component.name(tellingParts(component));
        if (!written.equals(name)) {
            respelt.put(written, name);
        }
        Optional<String> module = map.moduleOf(component, tellingParts(component));
        if (module.isPresent()
                && !map.knows(name)
                && !map.knows(component.fullName())
                && !module.get().isEmpty()) {
            placedAbove.put(component.fullName(), module.get());
        }
        return module.or(() -> map.given(ComponentMap.OTHERS)).orElse(name);
    }

    List<String> warnings() {
        return Stream.of(took(respelt, " to be "), took(placedAbove, " to be a part of "))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> took(Map<String, String> pairs, String link) {
        List<String> each = pairs.entrySet().stream()
                .map(pair -> Cell.quote(pair.getKey()) + link + Cell.quote(pair.getValue()))
                .toList();
        return each.isEmpty() ? Optional.empty() : Optional.of("Took " + Listing.of(each) + ".");
    }
}
