package org.trda.model.parameters;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.core.text.Figures;
import org.trda.model.SoftwareModule;
import org.trda.model.progress.Estimates;

/** The rules that tie a module's parameters to each other. Those that say the same thing keep each other in step. */
public final class Couplings {

    static final double MOST_COST = 1e100;

    private Couplings() {}

    /** Empty where the module's parameters give no such time. */
    public static OptionalDouble halfHours(SoftwareModule module) {
        double hours = Estimates.prior(module).halfwayHours();
        return hours > 0 && Double.isFinite(hours) ? OptionalDouble.of(hours) : OptionalDouble.empty();
    }

    /** The detection rate at which the module's growth model finds half of the faults in these hours. */
    public static double rateFor(SoftwareModule module, double halfHours) {
        Growth growth = Estimates.prior(module);
        return growth.model().halfway(growth.shape()) / halfHours;
    }

    /** Whether the shape is of use, or has been given all the same. */
    public static boolean hasShape(SoftwareModule module) {
        return module.getShape() != null
                || Estimates.prior(module).model().shape().isPresent();
    }

    /** In decimals, so that 1.1 × 12 is 13.2. Empty unless both are given. */
    public static OptionalDouble sizeTimesDensity(SoftwareModule module) {
        Double size = module.getSize();
        Double density = module.getFaultDensity();
        return size == null || density == null || !Double.isFinite(size * density)
                ? OptionalDouble.empty()
                : OptionalDouble.of(BigDecimal.valueOf(size)
                        .multiply(BigDecimal.valueOf(density))
                        .doubleValue());
    }

    static void setHalf(SoftwareModule module, double hours) {
        double rate = rateFor(module, hours);
        if (rate > 0 && Double.isFinite(rate)) {
            module.setB(rate);
        }
    }

    static void keepingHalf(SoftwareModule module, Runnable change) {
        OptionalDouble half = halfHours(module);
        change.run();
        half.ifPresent(hours -> setHalf(module, hours));
    }

    /** One growth model's shape means something else in another. */
    static void clearingShape(SoftwareModule module, Runnable change) {
        keepingHalf(module, () -> {
            change.run();
            module.setShape(null);
        });
    }

    static void derivingFaults(SoftwareModule module, Runnable change) {
        change.run();
        sizeTimesDensity(module).ifPresent(module::setA);
    }

    /** Faults that are typed in replace the density that gave other ones. */
    static void overrulingSize(SoftwareModule module, Runnable change) {
        change.run();
        if (sizeTimesDensity(module).orElse(module.getA()) != module.getA()) {
            module.setFaultDensity(null);
        }
    }

    static Bounds shapeBounds(SoftwareModule module) {
        return GrowthModels.byId(String.valueOf(module.getGrowthModel()))
                .flatMap(GrowthModel::shape)
                .map(shape -> shape.zeroAllowed() ? Bounds.of(0, 1e100) : Bounds.positive(1e-3, 1e3))
                .orElse(Bounds.of(0, Double.MAX_VALUE));
    }

    /** The first missing term of x, y and z is blamed, and y for a cost that overflows. */
    static String costConflict(SoftwareModule module, EAttribute term) {
        List<Descriptor<SoftwareModule>> terms = List.of(ModuleParameters.X, ModuleParameters.Y, ModuleParameters.Z);
        List<Descriptor<SoftwareModule>> missing =
                terms.stream().filter(one -> one.get(module) == null).toList();
        if (!missing.isEmpty()) {
            return missing.size() < terms.size() && missing.getFirst().feature() == term
                    ? "The cost parameter " + term.getName() + " is missing. Give x, y and z, or none of them."
                    : "";
        }
        boolean overflows = term == ModuleParameters.Y.feature()
                && terms.stream().allMatch(one -> one.isWithinBounds(module))
                && module.getX() * Math.exp(module.getY() - module.getZ()) > MOST_COST;
        return overflows ? "With these x, y and z, the cost passes the limit of " + Figures.exact(MOST_COST) + "." : "";
    }

    static String hoursConflict(SoftwareModule module) {
        Long most = module.getMaxHours();
        return most != null && most < module.getMinHours() && ModuleParameters.MIN_HOURS.isWithinBounds(module)
                ? "Most hours (" + Figures.hours(most) + ") is below least hours ("
                        + Figures.hours(module.getMinHours()) + ")."
                : "";
    }

    static String windowConflict(SoftwareModule module) {
        Integer first = module.getFirstPhase();
        Integer last = module.getLastPhase();
        return first != null && last != null && last < first
                ? "The last phase (" + last + ") is before the first phase (" + first + ")."
                : "";
    }
}
