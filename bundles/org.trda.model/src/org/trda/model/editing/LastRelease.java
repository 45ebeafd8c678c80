package org.trda.model.editing;

import java.util.List;
import java.util.Optional;
import org.trda.core.problem.Limits;
import org.trda.core.text.Figures;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;

/**
 * Three numbers that a test manager knows, which turn shares into faults and hours. The faults in all are those found
 * and those escaped. An hour covers as much code in one module as in another, so b is inversely proportional to size;
 * and these hours, split by size, leave e^(−bt) = escaped / (found + escaped) of every module's faults.
 */
public record LastRelease(double hours, double found, double escaped) {
    /** With 100 faults in all, every count of faults reads as a percentage. */
    public static final LastRelease ASSUMED = new LastRelease(1000, 75, 25);

    /** No finite rate leaves no fault, and none reported is what less than one looks like. */
    private static final double FEWEST_ESCAPED = 0.5;

    private static final double MOST_FAULTS = 1e9;
    private static final double LEAST_RATE = 1e-15;
    private static final double MOST_RATE = 1e6;

    /** Refuses numbers from which no rate of detection follows. */
    public static LastRelease checked(double hours, double found, double escaped) throws InputException {
        require("The last release's test hours", hours, 0.01, Limits.HOURS);
        require("The faults that testing found", found, 1, MOST_FAULTS);
        require("The faults that escaped", escaped, 0, MOST_FAULTS);
        return new LastRelease(hours, found, escaped);
    }

    private static void require(String subject, double value, double least, double most) throws InputException {
        if (!(value >= least && value <= most)) {
            String wanted = value > most ? "at most " + Figures.hours(most) : "at least " + Figures.hours(least);
            throw new InputException(subject + " must be " + wanted + ", not " + Figures.exact(value) + ".");
        }
    }

    /** Empty unless the model has all three. */
    public static Optional<LastRelease> of(SystemModel model) {
        Double hours = model.getReleaseHours();
        Double found = model.getReleaseFound();
        Double escaped = model.getReleaseEscaped();
        return hours == null || found == null || escaped == null || !(hours > 0 && found > 0 && escaped >= 0)
                ? Optional.empty()
                : Optional.of(new LastRelease(hours, found, escaped));
    }

    /** What to tell of a discovered model that has no scale of its own. */
    public static Optional<String> caution(SystemModel model) {
        boolean assumed = of(model).isEmpty()
                && !model.getSources().isEmpty()
                && Models.modules(model).stream()
                        .anyMatch(module ->
                                isDerived(module) && module.getObservations().isEmpty());
        return Optional.of("Only the shares mean anything: without the last release's figures, the defaults are "
                        + ASSUMED.text() + ".")
                .filter(text -> assumed);
    }

    private static boolean isDerived(SoftwareModule module) {
        return Double.valueOf(module.getA()).equals(module.getDerivedA());
    }

    /** Makes a change to a model's three numbers, and scales the a and b that came from them alike. */
    public static void rescaling(SystemModel model, Runnable change) {
        LastRelease before = of(model).orElse(ASSUMED);
        change.run();
        LastRelease after = of(model).orElse(ASSUMED);
        for (SoftwareModule module : Models.modules(model)) {
            Double a = module.getDerivedA();
            Double b = module.getDerivedB();
            if (a != null && b != null && module.getPath() != null && !after.equals(before)) {
                after.derive(module, a / before.faults(1), before.rate(1) / b);
            }
        }
    }

    /**
     * Shares the faults among the modules of a model that is drawn by hand: by size where all have one, and else
     * equally. It leaves a model whose testing has begun, and every number that the user has typed.
     */
    public static void spread(SystemModel model) {
        Optional<LastRelease> release = of(model);
        if (release.isEmpty() || !model.getSources().isEmpty() || hasBegun(model)) {
            return;
        }
        List<SoftwareModule> modules = Models.modules(model);
        boolean sized = modules.stream().allMatch(module -> module.getSize() != null && module.getSize() > 0);
        double total =
                sized ? modules.stream().mapToDouble(SoftwareModule::getSize).sum() : modules.size();
        SoftwareModule fresh = Models.newModule("");
        for (SoftwareModule module : modules) {
            double share = (sized ? module.getSize() : 1) / total;
            if (module.getDerivedA() == null && module.getA() == fresh.getA() && module.getB() == fresh.getB()) {
                release.get().initialise(module, share, share);
            } else if (module.getDerivedA() != null) {
                release.get().derive(module, share, share);
            }
        }
    }

    /** Whether the model has records of its own phases, which rest on its a and b as they are. */
    public static boolean hasBegun(SystemModel model) {
        return PhaseEdits.closedCount(model) > 0
                || Models.modules(model).stream()
                        .anyMatch(module -> !module.getNewFaults().isEmpty()
                                || module.getObservations().stream().anyMatch(seen -> seen.getPhase() > 0));
    }

    public String text() {
        return Figures.count(hours, "test hour") + ", " + Figures.count(found, "fault") + " found and "
                + Figures.hours(escaped) + " escaped";
    }

    public void storeIn(SystemModel model) {
        model.setReleaseHours(hours);
        model.setReleaseFound(found);
        model.setReleaseEscaped(escaped);
    }

    /** The a of a module with this share of the faults. */
    public double faults(double share) {
        return share * (found + escaped);
    }

    /** The b of a module with this share of the code. */
    public double rate(double sizeShare) {
        double depth = Math.log1p(found / (escaped > 0 ? escaped : FEWEST_ESCAPED));
        return Math.clamp(depth / (hours * sizeShare), LEAST_RATE, MOST_RATE);
    }

    /** Gives a module the a and b of its shares, but for one that the user has edited since it was last derived. */
    public void derive(SoftwareModule module, double faultShare, double sizeShare) {
        Double a = faults(faultShare);
        Double b = rate(sizeShare);
        // Setting the same value again would count as an edit.
        if (!a.equals(module.getDerivedA())) {
            module.setA(isDerived(module) ? a : module.getA());
            module.setDerivedA(a);
        }
        if (!b.equals(module.getDerivedB())) {
            module.setB(Double.valueOf(module.getB()).equals(module.getDerivedB()) ? b : module.getB());
            module.setDerivedB(b);
        }
    }

    /** The same for a new module, which has no edits to keep. */
    public void initialise(SoftwareModule module, double faultShare, double sizeShare) {
        module.setDerivedA(module.getA());
        module.setDerivedB(module.getB());
        derive(module, faultShare, sizeShare);
    }
}
