package org.trda.model.parameters;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.Limits;
import org.trda.model.SoftwareModule;
import org.trda.model.TrdaPackage.Literals;

/** Every parameter of a module, in the terms that users know. */
public final class ModuleParameters {

    public static final Descriptor<SoftwareModule> NAME = of(Literals.BLOCK__NAME, "Name", "", "")
            .inTables("module, modules, module name, name, component, component name, 模块, 模块名称");

    public static final Descriptor<SoftwareModule> FAULTS = of(
                    Literals.SOFTWARE_MODULE__A,
                    "Expected faults",
                    "faults",
                    "Your guess at its faults before any testing.")
            .called("Expected faults (a)")
            .inTables(
                    "a, faults, expected faults, total faults, initial faults, number of faults, fault count, defects,"
                            + " expected defects, bugs, expected bugs, 错误总数, 故障数")
            .within(Bounds.AMOUNT)
            .shownTo(6)
            .coupled(Couplings::overrulingSize);

    public static final Descriptor<SoftwareModule> HALF = Descriptor.<SoftwareModule>derived(
                    Literals.SOFTWARE_MODULE__B,
                    double.class,
                    List.of("Hours to find half", "hours", "The testing it takes to find half of those faults."),
                    module -> Couplings.halfHours(module).isPresent()
                            ? Double.valueOf(Couplings.halfHours(module).getAsDouble())
                            : null,
                    (module, hours) -> Couplings.setHalf(module, hours.doubleValue()))
            .called("The hours to find half")
            .inTables("hours to find half, hours to half, half life, half hours, hours to find half the faults")
            .within(Bounds.positive(0, Double.MAX_VALUE))
            .shownTo(6);

    /** Only tables offer it. */
    public static final Descriptor<SoftwareModule> SCALE = Descriptor.<SoftwareModule>derived(
                    Literals.SOFTWARE_MODULE__B,
                    double.class,
                    List.of("Weibull scale", "hours", "Another way to give the detection rate: 1 / b."),
                    module -> 1 / module.getB(),
                    (module, hours) -> module.setB(1 / hours.doubleValue()))
            .inTables("scale, weibull scale")
            .within(Bounds.positive(0, Double.MAX_VALUE));

    public static final Descriptor<SoftwareModule> SIZE = of(
                    Literals.SOFTWARE_MODULE__SIZE,
                    "Size",
                    "units",
                    "In any unit, such as thousands of lines or function points.")
            .inTables("size, kloc, ksloc")
            .within(Bounds.AMOUNT)
            .coupled(Couplings::derivingFaults);

    public static final Descriptor<SoftwareModule> DENSITY = of(
                    Literals.SOFTWARE_MODULE__FAULT_DENSITY,
                    "Fault density",
                    "per unit",
                    "Faults per unit of size in similar code. With both given, their product is the expected faults.")
            .inTables("fault density, density, defect density, faults per kloc")
            .within(Bounds.AMOUNT)
            .coupled(Couplings::derivingFaults);

    public static final Descriptor<SoftwareModule> GROWTH_MODEL = of(
                    Literals.SOFTWARE_MODULE__GROWTH_MODEL,
                    "Growth model",
                    "",
                    "How finding faults slows down. Goel-Okumoto suits most; the S shapes start slowly. A change keeps"
                            + " the hours to find half.")
            .called("The growth model")
            .inTables("growth model, model, growth, growth curve, srgm")
            .choices(GrowthModels.ALL, GrowthModel::id, GrowthModel::label)
            .coupled(Couplings::clearingShape);

    public static final Descriptor<SoftwareModule> SHAPE = of(
                    Literals.SOFTWARE_MODULE__SHAPE,
                    "Shape",
                    "",
                    "Above 1 (Weibull) or above 0 (inflection S), finding starts slowly. Empty means 1.")
            .inTables("shape, psi, ψ, weibull shape, inflection")
            .within(Couplings::shapeBounds)
            .coupled(Couplings::keepingHalf);

    public static final Descriptor<SoftwareModule> RATE = of(
                    Literals.SOFTWARE_MODULE__B,
                    "Detection rate (b)",
                    "per hour",
                    "The share of the remaining faults that one hour finds. Another way to give the hours to find half.")
            .called("The detection rate (b)")
            .inTables(
                    "b, detection rate, fault detection rate, defect detection rate, detection rate per hour, detection,"
                            + " 检测率, 错误检测率")
            .within(module -> module.getA() == 0 && module.getB() == 0 ? Bounds.ANY : Bounds.positive(1e-15, 1e6))
            .shownTo(6);

    public static final Descriptor<SoftwareModule> UNCERTAINTY = of(
                    Literals.SOFTWARE_MODULE__UNCERTAINTY,
                    "Uncertainty",
                    "σ of ln",
                    "How far off the guesses may be: 0.7 is about a factor of 2, 0.2 about 20%, 0 exact.")
            .inTables("uncertainty, sigma, σ")
            .within(Bounds.of(0, 5));

    public static final Descriptor<SoftwareModule> HOURLY_RATE = of(
                    Literals.SOFTWARE_MODULE__HOURLY_RATE,
                    "Hourly rate",
                    "per hour",
                    "What one hour of testing this module costs, in any currency.")
            .inTables("hourly rate, hourly cost, cost per hour, rate per hour")
            .within(Bounds.AMOUNT);

    public static final Descriptor<SoftwareModule> X = of(
                    Literals.SOFTWARE_MODULE__X,
                    "Cost factor (x)",
                    "",
                    "Adds x · exp(y · r − z) to the cost, where r is the module's reliability. Give x, y and z, or none.")
            .inTables("x, cost x, cost factor")
            .within(Bounds.of(0, Couplings.MOST_COST))
            .rule(module -> Couplings.costConflict(module, Literals.SOFTWARE_MODULE__X));

    public static final Descriptor<SoftwareModule> Y = of(
                    Literals.SOFTWARE_MODULE__Y,
                    "Cost steepness (y)",
                    "",
                    "How sharply the last bit of reliability drives the cost up.")
            .inTables("y, cost y, cost steepness")
            .within(Bounds.of(0, 500))
            .rule(module -> Couplings.costConflict(module, Literals.SOFTWARE_MODULE__Y));

    public static final Descriptor<SoftwareModule> Z = of(
                    Literals.SOFTWARE_MODULE__Z, "Cost offset (z)", "", "A higher z lowers the whole cost curve.")
            .inTables("z, cost z, cost offset")
            .within(Bounds.of(-500, 500))
            .rule(module -> Couplings.costConflict(module, Literals.SOFTWARE_MODULE__Z));

    public static final Descriptor<SoftwareModule> HOURS_TESTED = of(
                    Literals.SOFTWARE_MODULE__HOURS_TESTED,
                    "Hours tested",
                    "hours",
                    "Testing already done before the first phase.")
            .inTables("hours tested, hours already tested, tested hours, already tested, tested, prior hours")
            .within(Bounds.HOURS);

    public static final Descriptor<SoftwareModule> MIN_HOURS = of(
                    Literals.SOFTWARE_MODULE__MIN_HOURS,
                    "Least hours",
                    "hours",
                    "The plan gives it at least this, over all phases.")
            .inTables("min hours, minimum hours, least hours")
            .within(Bounds.HOURS);

    public static final Descriptor<SoftwareModule> MAX_HOURS = of(
                    Literals.SOFTWARE_MODULE__MAX_HOURS,
                    "Most hours",
                    "hours",
                    "The plan gives it no more, over all phases. Empty for no limit.")
            .inTables("max hours, maximum hours, most hours")
            .within(Bounds.HOURS)
            .rule(Couplings::hoursConflict);

    public static final Descriptor<SoftwareModule> MIN_RELIABILITY = of(
                    Literals.SOFTWARE_MODULE__MIN_RELIABILITY,
                    "Least reliability",
                    "0 to 1",
                    "The plan brings it at least this far, such as 0.95. Empty for no limit.")
            .inTables("min reliability, minimum reliability, least reliability")
            .within(new Bounds(0, 1, false, true));

    public static final Descriptor<SoftwareModule> WEIGHT = of(
                    Literals.SOFTWARE_MODULE__WEIGHT,
                    "Weight",
                    "per fault",
                    "The harm of one of its faults, where the usual is 1. It counts when the goal is the fewest faults left.")
            .inTables("weight, fault weight, harm, impact, severity weight, 权重")
            .within(Bounds.AMOUNT);

    public static final Descriptor<SoftwareModule> USAGE = of(
                    Literals.SOFTWARE_MODULE__USAGE,
                    "Usage",
                    "0 to 1",
                    "The share of operating time in which it runs. A module that runs less often fails less often.")
            .inTables("usage, usage share, share of operating time, utilisation, utilization, duty cycle, 使用率")
            .within(Bounds.SHARE);

    public static final Descriptor<SoftwareModule> FIRST_PHASE = of(
                    Literals.SOFTWARE_MODULE__FIRST_PHASE,
                    "First phase",
                    "number",
                    "It is not ready for testing before this phase. Empty for the start.")
            .inTables("first phase, from phase, start phase, earliest phase, ready in phase")
            .within(Bounds.of(1, Limits.PHASES));

    public static final Descriptor<SoftwareModule> LAST_PHASE = of(
                    Literals.SOFTWARE_MODULE__LAST_PHASE,
                    "Last phase",
                    "number",
                    "It cannot be tested after this phase. Empty for the end.")
            .inTables("last phase, to phase, until phase, end phase, latest phase")
            .within(Bounds.of(1, Limits.PHASES))
            .rule(Couplings::windowConflict);

    public static final Descriptor<SoftwareModule> DESCRIPTION =
            of(Literals.BLOCK__DESCRIPTION, "Description", "", "").inTables("description");

    /** What a module is described by first. A pasted row with no headings gives these, in this order. */
    public static final List<Descriptor<SoftwareModule>> BASIC = List.of(NAME, FAULTS, HALF);

    /** All the others, which stay folded away until they are used. */
    public static final List<Section<SoftwareModule>> SECTIONS = List.of(
            new Section<>("Faults from size", List.of(SIZE, DENSITY)),
            new Section<>("Growth model", List.of(GROWTH_MODEL, SHAPE, RATE, UNCERTAINTY)),
            new Section<>("Weight and usage", List.of(WEIGHT, USAGE)),
            new Section<>("Cost", List.of(HOURLY_RATE, X, Y, Z)),
            new Section<>("Limits and past testing", List.of(HOURS_TESTED, MIN_HOURS, MAX_HOURS, MIN_RELIABILITY)),
            new Section<>("Phases", List.of(FIRST_PHASE, LAST_PHASE)),
            new Section<>("Notes", List.of(DESCRIPTION)));

    /** In the order of a module table's columns. */
    public static final List<Descriptor<SoftwareModule>> ALL = Stream.concat(
                    Stream.of(
                            NAME, GROWTH_MODEL, FAULTS, RATE, HALF, SCALE, SHAPE, UNCERTAINTY, SIZE, DENSITY, X, Y, Z),
                    Section.flatten(SECTIONS))
            .distinct()
            .toList();

    private ModuleParameters() {}

    private static Descriptor<SoftwareModule> of(EAttribute attribute, String label, String unit, String help) {
        return new Descriptor<>(attribute, label, unit, help);
    }
}
