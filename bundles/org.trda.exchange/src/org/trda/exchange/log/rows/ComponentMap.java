package org.trda.exchange.log.rows;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Cell;
import org.trda.exchange.tracker.Labels;

/**
 * The module for which each component's bugs count: the one that the user gave, else the one of the same name. What
 * holds for a path holds for the paths below it. Case, spacing and the kind of slash do not matter.
 */
public final class ComponentMap {
    public static final ComponentMap EMPTY = new ComponentMap(Map.of(), new ModuleNames(List.of()));

    /** Stands for the component of the bugs that have none. */
    public static final String NO_COMPONENT = "(none)";

    /** Stands for every component that has no module otherwise. */
    public static final String OTHERS = "*";

    /** Stands for the module of a component whose bugs are left out. */
    public static final String NO_MODULE = "";

    private static final Pattern SPACING = Pattern.compile("[-_.\\s/\\\\>]+");

    /** A component as it was written, and its module. */
    public record Assignment(String component, String module) {
        /** Reads COMPONENT,COMPONENT=MODULE. */
        public static List<Assignment> parse(String text) throws InputException {
            int sign = text.lastIndexOf('=');
            if (sign < 1) {
                throw new InputException(Cell.quote(text) + " is not of the form COMPONENT=MODULE.");
            }
            return Condition.list(text.substring(0, sign)).stream()
                    .map(component ->
                            new Assignment(component, text.substring(sign + 1).strip()))
                    .toList();
        }
    }

    private final Map<String, Assignment> assigned;
    private final ModuleNames modules;

    private ComponentMap(Map<String, Assignment> assigned, ModuleNames modules) {
        this.assigned = assigned;
        this.modules = modules;
    }

    /** These take the place of what was said of the same components, also under longer paths. */
    public ComponentMap with(Collection<Assignment> more) {
        Map<String, Assignment> added = new LinkedHashMap<>();
        for (Assignment assignment : more) {
            added.put(key(Labels.component(assignment.component()).orElse(assignment.component())), assignment);
        }
        Map<String, Assignment> all = new LinkedHashMap<>(assigned);
        all.values().removeIf(earlier -> {
            List<String> parts = List.of(earlier.component().split("[/\\\\]"));
            return tails(parts, parts.size()).map(ComponentMap::key).anyMatch(added::containsKey);
        });
        all.putAll(added);
        return new ComponentMap(all, modules);
    }

    /** With a model's modules, which components match by name. */
    public ComponentMap onto(List<String> names) {
        return new ComponentMap(assigned, new ModuleNames(names));
    }

    /** Each with its module as the model spells it. */
    public List<Assignment> assignments() {
        return assigned.values().stream()
                .map(given -> new Assignment(given.component(), spelt(given.module())))
                .toList();
    }

    boolean hasModules() {
        return !modules.isEmpty();
    }

    /** What the user said of exactly this name. */
    public Optional<String> given(String name) {
        return assigned.containsKey(key(name))
                ? Optional.of(spelt(assigned.get(key(name)).module()))
                : Optional.empty();
    }

    boolean knows(String name) {
        return given(name).or(() -> modules.named(name)).isPresent();
    }

    private String spelt(String module) {
        return module.equals(NO_MODULE) ? module : modules.named(module).orElse(module);
    }

    /**
     * The module of the component itself, else that of the nearest path above it, else the one that ends in its name.
     *
     * @param telling how many of the last parts of its path tell it from the other components
     */
    Optional<String> moduleOf(Component component, int telling) {
        List<String> parts = component.path().stream()
                .flatMap(part -> Stream.of(part.split("/")))
                .toList();
        int mustStartBy = telling > 1 ? parts.size() - component.name(telling).split("/").length : parts.size();
        for (int end = parts.size(); end > 0; end--) {
            List<String> above = parts.subList(0, end);
            Optional<String> found =
                    tails(above, end).flatMap(name -> given(name).stream()).findFirst();
            int starts = end == parts.size() ? Math.min(end, mustStartBy + 1) : end;
            found = found.or(() -> tails(above, starts)
                    .flatMap(name -> modules.named(name).stream())
                    .findFirst());
            if (found.isPresent()) {
                return found;
            }
        }
        return telling > 1 ? Optional.empty() : modules.endingIn(component.name(1));
    }

    /** The path from each of its first few parts on. */
    private static Stream<String> tails(List<String> parts, int starts) {
        return IntStream.range(0, starts).mapToObj(start -> String.join("/", parts.subList(start, parts.size())));
    }

    /** A name without the differences that typing it twice brings. */
    public static String plainly(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+|\\.$", "");
    }

    /** The same without what stands between its words. */
    public static String key(String name) {
        return SPACING.matcher(plainly(name)).replaceAll("");
    }
}
