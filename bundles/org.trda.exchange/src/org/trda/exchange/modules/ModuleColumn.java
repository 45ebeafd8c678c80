package org.trda.exchange.modules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.exchange.table.Headers;
import org.trda.model.SoftwareModule;
import org.trda.model.parameters.Descriptor;
import org.trda.model.parameters.ModuleParameters;

/**
 * What a column of a module table can hold: a module's place in the structure, or one of its parameters.
 *
 * @param names the first is the one written; all are read
 */
public record ModuleColumn(String label, List<String> names, Optional<Descriptor<SoftwareModule>> parameter) {
    public static final ModuleColumn SUBSYSTEM =
            ofStructure("Subsystem", "subsystem, subsystem name, subsystem id, group, group name, parallel group, 子系统");
    public static final ModuleColumn K = ofStructure(
            "Members needed (k of n)",
            "k, k of n, k out of n, needed, required, members needed, modules needed, modules required");
    public static final ModuleColumn MODULE = of(ModuleParameters.NAME);
    public static final ModuleColumn A = of(ModuleParameters.FAULTS);
    static final ModuleColumn B = of(ModuleParameters.RATE);
    static final ModuleColumn HALF_HOURS = of(ModuleParameters.HALF);
    static final ModuleColumn SCALE = of(ModuleParameters.SCALE);
    static final ModuleColumn SIZE = of(ModuleParameters.SIZE);
    static final ModuleColumn FAULT_DENSITY = of(ModuleParameters.DENSITY);

    /** In the order of an exported table. */
    public static final List<ModuleColumn> ALL = Stream.concat(
                    Stream.of(SUBSYSTEM, MODULE, K),
                    ModuleParameters.ALL.stream().map(ModuleColumn::of))
            .distinct()
            .toList();

    private static final Map<String, ModuleColumn> BY_KEY = new HashMap<>();

    /** As in "Inherent errors (a)". Not (h) or (k), which are units. */
    private static final Pattern SYMBOL = Pattern.compile("[(\\[]([abxyz])[)\\]]$");

    static {
        ALL.forEach(column -> column.names.forEach(name -> BY_KEY.put(Headers.key(name), column)));
    }

    static ModuleColumn of(Descriptor<SoftwareModule> parameter) {
        return new ModuleColumn(parameter.label(), parameter.names(), Optional.of(parameter));
    }

    private static ModuleColumn ofStructure(String label, String names) {
        return new ModuleColumn(label, Arrays.asList(names.split(", ")), Optional.empty());
    }

    public static Optional<ModuleColumn> named(String header) {
        String key = Headers.key(header);
        Matcher symbol = SYMBOL.matcher(header.toLowerCase(Locale.ROOT));
        String known = !BY_KEY.containsKey(key) && symbol.find() ? symbol.group(1) : key;
        return BY_KEY.containsKey(known) ? Optional.of(BY_KEY.get(known)) : Optional.empty();
    }

    public String header() {
        return names.getFirst();
    }

    /** The parameter that the column gives as it stands. The name is none, since rows find their modules by it. */
    Optional<Descriptor<SoftwareModule>> stored() {
        return parameter.filter(one -> one.isStored() && one != ModuleParameters.NAME);
    }

    boolean isNumeric() {
        return parameter.filter(one -> one.type().isNumeric()).isPresent();
    }

    /** Whether teams also use such a heading for words, as in "Impact: high". */
    boolean hasCommonName() {
        return parameter
                .filter(List.of(
                        ModuleParameters.WEIGHT,
                        ModuleParameters.USAGE,
                        ModuleParameters.FIRST_PHASE,
                        ModuleParameters.LAST_PHASE)::contains)
                .isPresent();
    }

    /** Whether its values are in hours or per hour. */
    boolean dependsOnHours() {
        return parameter.filter(one -> one.unit().contains("hour")).isPresent();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModuleColumn column && label.equals(column.label);
    }

    /** Each cell of a table looks its column up, so the long list of names stays out of it. */
    @Override
    public int hashCode() {
        return label.hashCode();
    }
}
