package org.trda.model.progress;

import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.posterior.Evidence;
import org.trda.core.growth.Growth;
import org.trda.model.SoftwareModule;

/** A module's failures from before the plan. */
public final class Histories {
    /** The uncertainty of parameters that were taken from the log itself. */
    private static final double VAGUE = 2;

    private Histories() {}

    /** Replaces the module's history. Its parameters stay, as the prior that the history updates. */
    public static void attach(SoftwareModule module, FailureLog log) {
        Observations.replace(module, Estimates.HISTORY, log);
    }

    public static void remove(SoftwareModule module) {
        attach(module, FailureLog.EMPTY);
    }

    /** Puts a curve that was fitted to the module's own log in place of its parameters. */
    public static void adopt(SoftwareModule module, Growth fitted) {
        module.setGrowthModel(fitted.model().id());
        module.setA(fitted.a());
        module.setB(fitted.b());
        module.setShape(fitted.model().shape().isPresent() ? Double.valueOf(fitted.shape()) : null);
        module.setSize(null);
        module.setFaultDensity(null);
        module.setUncertainty(VAGUE);
    }

    /** A start for a module that has neither a prior nor a fit: the log has found half of its faults. */
    public static Growth roughCurve(FailureLog log) {
        return Evidence.roughCurve(log);
    }

    /** Whether the parameters know no more than the history does. The estimate then goes by the log alone. */
    static boolean isAdopted(SoftwareModule module) {
        return module.getUncertainty() >= VAGUE && Estimates.hoursInPhase(module, Estimates.HISTORY) > 0;
    }
}
