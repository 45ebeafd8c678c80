package org.trda.exchange.modules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.trda.exchange.table.Headers;
import org.trda.model.TrdaPackage.Literals;

/** What a column of a module table can hold. Its first name is the one written; the others are also read. */
public enum ModuleColumn {
    SUBSYSTEM(null, "subsystem, subsystem name, subsystem id, group, group name, parallel group, 子系统"),
    MODULE(null, "module, modules, module name, name, component, component name, 模块, 模块名称"),
    K(null, "k, k of n, k out of n, needed, required, members needed, modules needed, modules required"),
    GROWTH_MODEL(Literals.SOFTWARE_MODULE__GROWTH_MODEL, "growth model, model, growth, growth curve, srgm"),
    A(
            Literals.SOFTWARE_MODULE__A,
            "a, faults, expected faults, total faults, initial faults, number of faults, fault count, defects,"
                    + " expected defects, bugs, expected bugs, 错误总数, 故障数"),
    B(
            Literals.SOFTWARE_MODULE__B,
            "b, detection rate, fault detection rate, defect detection rate, detection rate per hour, detection,"
                    + " 检测率, 错误检测率"),
    HALF_HOURS(null, "hours to find half, hours to half, half life, half hours, hours to find half the faults"),
    SCALE(null, "scale, weibull scale"),
    SHAPE(Literals.SOFTWARE_MODULE__SHAPE, "shape, psi, ψ, weibull shape, inflection"),
    UNCERTAINTY(Literals.SOFTWARE_MODULE__UNCERTAINTY, "uncertainty, sigma, σ"),
    SIZE(Literals.SOFTWARE_MODULE__SIZE, "size, kloc, ksloc"),
    FAULT_DENSITY(Literals.SOFTWARE_MODULE__FAULT_DENSITY, "fault density, density, defect density, faults per kloc"),
    X(Literals.SOFTWARE_MODULE__X, "x, cost x, cost factor"),
    Y(Literals.SOFTWARE_MODULE__Y, "y, cost y, cost steepness"),
    Z(Literals.SOFTWARE_MODULE__Z, "z, cost z, cost offset"),
    HOURLY_RATE(Literals.SOFTWARE_MODULE__HOURLY_RATE, "hourly rate, hourly cost, cost per hour, rate per hour"),
    HOURS_TESTED(
            Literals.SOFTWARE_MODULE__HOURS_TESTED,
            "hours tested, hours already tested, tested hours, already tested, tested, prior hours"),
    MIN_HOURS(Literals.SOFTWARE_MODULE__MIN_HOURS, "min hours, minimum hours, least hours"),
    MAX_HOURS(Literals.SOFTWARE_MODULE__MAX_HOURS, "max hours, maximum hours, most hours"),
    MIN_RELIABILITY(
            Literals.SOFTWARE_MODULE__MIN_RELIABILITY, "min reliability, minimum reliability, least reliability"),
    DESCRIPTION(Literals.BLOCK__DESCRIPTION, "description");

    private static final Map<String, ModuleColumn> BY_KEY = new HashMap<>();

    /** As in "Inherent errors (a)". Not (h) or (k), which are units. */
    private static final Pattern SYMBOL = Pattern.compile("[(\\[]([abxyz])[)\\]]$");

    static {
        for (ModuleColumn column : values()) {
            column.names.forEach(name -> BY_KEY.put(Headers.key(name), column));
        }
    }

    private final @Nullable EAttribute attribute;
    private final List<String> names;

    ModuleColumn(@Nullable EAttribute attribute, String names) {
        this.attribute = attribute;
        this.names = Arrays.asList(names.split(", "));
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

    /** The setting of a module that the column gives as it stands. */
    public Optional<EAttribute> attribute() {
        EAttribute direct = attribute;
        return direct == null ? Optional.empty() : Optional.of(direct);
    }

    boolean isNumeric() {
        return switch (this) {
            case SUBSYSTEM, MODULE, K, GROWTH_MODEL, DESCRIPTION -> false;
            default -> true;
        };
    }

    /** Whether its values are in hours or per hour. */
    boolean dependsOnHours() {
        return switch (this) {
            case B, HALF_HOURS, SCALE, HOURLY_RATE, HOURS_TESTED, MIN_HOURS, MAX_HOURS -> true;
            default -> false;
        };
    }
}
