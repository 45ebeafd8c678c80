package org.trda.ui.details;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModels;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.exchange.table.Numbers;
import org.trda.model.Block;
import org.trda.model.SoftwareModule;
import org.trda.model.TrdaPackage.Literals;
import org.trda.model.progress.Estimates;
import org.trda.ui.fields.Parameter;

/** Every parameter of a module, in the terms that users know. Those that say the same thing keep each other in step. */
public final class ModuleParameters {
    public static final Parameter<SoftwareModule> NAME = name();
    public static final Parameter<SoftwareModule> DESCRIPTION = description();
    public static final Parameter<SoftwareModule> FAULTS = of(
                    Literals.SOFTWARE_MODULE__A, Messages.faults, Messages.faultsUnit, Messages.faultsMeaning)
            .around(ModuleParameters::overrulingSize);
    public static final Parameter<SoftwareModule> HALF = Parameter.custom(
            Messages.half,
            Messages.hours,
            Messages.halfMeaning,
            Literals.SOFTWARE_MODULE__B,
            module -> halfHours(module).stream()
                    .mapToObj(Figures::number)
                    .findFirst()
                    .orElse(""),
            ModuleParameters::parseHalf);
    public static final Parameter<SoftwareModule> SIZE = of(
                    Literals.SOFTWARE_MODULE__SIZE, Messages.size, Messages.sizeUnit, Messages.sizeMeaning)
            .around(ModuleParameters::derivingFaults);
    public static final Parameter<SoftwareModule> DENSITY = of(
                    Literals.SOFTWARE_MODULE__FAULT_DENSITY,
                    Messages.density,
                    Messages.densityUnit,
                    Messages.densityMeaning)
            .around(ModuleParameters::derivingFaults);
    public static final Parameter<SoftwareModule> GROWTH_MODEL = Parameter.<SoftwareModule>choice(
                    Literals.SOFTWARE_MODULE__GROWTH_MODEL,
                    Messages.growthModel,
                    Messages.growthModelMeaning,
                    growthModels())
            .around((module, change) -> keepingHalf(module, () -> {
                change.run();
                // One model's shape means something else in another.
                module.setShape(null);
            }));
    public static final Parameter<SoftwareModule> SHAPE = of(
                    Literals.SOFTWARE_MODULE__SHAPE, Messages.shape, "", Messages.shapeMeaning)
            .around(ModuleParameters::keepingHalf);
    public static final Parameter<SoftwareModule> RATE = Parameter.custom(
            Messages.rate,
            Messages.perHour,
            Messages.rateMeaning,
            Literals.SOFTWARE_MODULE__B,
            module -> Figures.number(module.getB()),
            of(Literals.SOFTWARE_MODULE__B, "", "", "").parser());
    public static final Parameter<SoftwareModule> UNCERTAINTY = of(
            Literals.SOFTWARE_MODULE__UNCERTAINTY,
            Messages.uncertainty,
            Messages.uncertaintyUnit,
            Messages.uncertaintyMeaning);
    public static final List<Parameter<SoftwareModule>> COST = List.of(
            of(
                    Literals.SOFTWARE_MODULE__HOURLY_RATE,
                    Messages.hourlyRate,
                    Messages.perHour,
                    Messages.hourlyRateMeaning),
            of(Literals.SOFTWARE_MODULE__X, Messages.costFactor, "", Messages.costFactorMeaning),
            of(Literals.SOFTWARE_MODULE__Y, Messages.costSteepness, "", Messages.costSteepnessMeaning),
            of(Literals.SOFTWARE_MODULE__Z, Messages.costOffset, "", Messages.costOffsetMeaning));
    public static final List<Parameter<SoftwareModule>> LIMITS = List.of(
            of(
                    Literals.SOFTWARE_MODULE__HOURS_TESTED,
                    Messages.hoursTested,
                    Messages.hours,
                    Messages.hoursTestedMeaning),
            of(Literals.SOFTWARE_MODULE__MIN_HOURS, Messages.minHours, Messages.hours, Messages.minHoursMeaning),
            of(Literals.SOFTWARE_MODULE__MAX_HOURS, Messages.maxHours, Messages.hours, Messages.maxHoursMeaning),
            of(
                    Literals.SOFTWARE_MODULE__MIN_RELIABILITY,
                    Messages.minReliability,
                    Messages.minReliabilityUnit,
                    Messages.minReliabilityMeaning));

    /** What a module is described by first. A pasted row with no headings gives these, in this order. */
    public static final List<Parameter<SoftwareModule>> BASIC = List.of(NAME, FAULTS, HALF);

    /** All the others. */
    public static final List<Parameter<SoftwareModule>> FURTHER = Stream.of(
                    List.of(SIZE, DENSITY, GROWTH_MODEL, SHAPE, RATE, UNCERTAINTY), COST, LIMITS, List.of(DESCRIPTION))
            .flatMap(List::stream)
            .toList();

    private ModuleParameters() {}

    public static <T extends Block> Parameter<T> name() {
        return Parameter.of(Literals.BLOCK__NAME, Messages.name, "", "");
    }

    static <T extends Block> Parameter<T> description() {
        return Parameter.of(Literals.BLOCK__DESCRIPTION, Messages.description, "", "");
    }

    /** Empty where the module's parameters give no such time. */
    public static OptionalDouble halfHours(SoftwareModule module) {
        double hours = Estimates.prior(module).halfwayHours();
        return hours > 0 && Double.isFinite(hours) ? OptionalDouble.of(hours) : OptionalDouble.empty();
    }

    static boolean hasShape(SoftwareModule module) {
        return module.getShape() != null
                || Estimates.prior(module).model().shape().isPresent();
    }

    private static Parameter<SoftwareModule> of(EAttribute attribute, String label, String unit, String meaning) {
        return Parameter.of(attribute, label, unit, meaning);
    }

    private static Map<String, String> growthModels() {
        Map<String, String> labels = new LinkedHashMap<>();
        GrowthModels.ALL.forEach(model -> labels.put(model.id(), model.label()));
        return labels;
    }

    private static Consumer<SoftwareModule> parseHalf(String text) throws InputException {
        double hours = Numbers.parse(text);
        if (hours <= 0) {
            throw new InputException(Messages.halfNotPositive);
        }
        return module -> setHalf(module, hours);
    }

    private static void setHalf(SoftwareModule module, double hours) {
        Growth growth = Estimates.prior(module);
        double rate = growth.model().halfway(growth.shape()) / hours;
        if (rate > 0 && Double.isFinite(rate)) {
            module.setB(rate);
        }
    }

    private static void keepingHalf(SoftwareModule module, Runnable change) {
        OptionalDouble half = halfHours(module);
        change.run();
        half.ifPresent(hours -> setHalf(module, hours));
    }

    private static OptionalDouble sizeTimesDensity(SoftwareModule module) {
        Double size = module.getSize();
        Double density = module.getFaultDensity();
        return size == null || density == null || Double.isInfinite(size * density)
                ? OptionalDouble.empty()
                : OptionalDouble.of(BigDecimal.valueOf(size)
                        .multiply(BigDecimal.valueOf(density))
                        .doubleValue());
    }

    private static void derivingFaults(SoftwareModule module, Runnable change) {
        change.run();
        sizeTimesDensity(module).ifPresent(module::setA);
    }

    /** Faults that are typed in replace the density that gave other ones. */
    private static void overrulingSize(SoftwareModule module, Runnable change) {
        change.run();
        if (sizeTimesDensity(module).orElse(module.getA()) != module.getA()) {
            module.setFaultDensity(null);
        }
    }
}
