package org.trda.model.progress;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Posterior;
import org.trda.core.estimation.Stretch;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.model.Observation;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.PhaseEdits;

/**
 * A module's growth curve as it is known now. The stored parameters stay the user's prior; the estimate follows from
 * them, the history and the closed phases. What is entered for an open phase does not count yet.
 */
public final class Estimates {
    /** The phase number of observations from before the plan. */
    public static final int HISTORY = 0;

    private record Inputs(Growth prior, double uncertainty, FailureLog log) {}

    private record Update(Inputs inputs, Posterior posterior) {}

    /** Views ask for every module's estimate after every edit. */
    private static final Map<SoftwareModule, Update> LATEST = Collections.synchronizedMap(new WeakHashMap<>());

    private Estimates() {}

    /** The curve that the user's parameters describe. An unknown growth model reads as Goel-Okumoto. */
    public static Growth prior(SoftwareModule module) {
        GrowthModel model = GrowthModels.byId(module.getGrowthModel()).orElse(GrowthModels.GOEL_OKUMOTO);
        Double given = module.getShape();
        double shape = model.shape()
                .map(third -> given == null ? third.typical() : given.doubleValue())
                .orElse(0.0);
        return new Growth(model, module.getA(), module.getB(), shape);
    }

    /** The curve to plan with, which allows for what is still unknown; exactly the prior where nothing is observed. */
    public static Growth growth(SoftwareModule module) {
        return module.getObservations().isEmpty()
                ? prior(module)
                : posterior(module).forPlanning();
    }

    /** The curve whose parameters to show: the centre of what is known. */
    public static Growth central(SoftwareModule module) {
        return module.getObservations().isEmpty()
                ? prior(module)
                : posterior(module).estimate();
    }

    public static Posterior posterior(SoftwareModule module) {
        Inputs inputs = new Inputs(prior(module), module.getUncertainty(), log(module));
        Update latest = LATEST.get(module);
        if (latest != null && latest.inputs().equals(inputs)) {
            return latest.posterior();
        }
        Posterior posterior = Posterior.of(inputs.prior(), inputs.uncertainty(), inputs.log());
        LATEST.put(module, new Update(inputs, posterior));
        return posterior;
    }

    /** The history and the closed phases, on the module's own clock. */
    public static FailureLog log(SoftwareModule module) {
        return logUpTo(module, closedPhases(module));
    }

    /** The history and the phases up to this number. */
    static FailureLog logUpTo(SoftwareModule module, int lastPhase) {
        List<Observation> observations = new ArrayList<>(module.getObservations());
        observations.removeIf(observation -> observation.getPhase() > lastPhase);
        observations.sort(Comparator.comparingInt(Observation::getPhase));
        List<Stretch> stretches = new ArrayList<>();
        double clock = 0;
        for (Observation observation : observations) {
            double from = observation.getPhase() == HISTORY ? clock : Math.max(clock, module.getHoursTested());
            clock = from + observation.getHours();
            stretches.add(new Stretch(from, clock, observation.getFailures(), observation.isEndsInFailure()));
        }
        return new FailureLog(stretches);
    }

    /** The hours tested before phase 1: those stated or those of the history, whichever are more. */
    public static double hoursBeforePlan(SoftwareModule module) {
        return Math.max(module.getHoursTested(), hoursInPhase(module, HISTORY));
    }

    /** The hours recorded for a phase, numbered from 1. */
    public static double hoursInPhase(SoftwareModule module, int phaseNumber) {
        double hours = 0;
        for (Observation observation : module.getObservations()) {
            hours += observation.getPhase() == phaseNumber ? observation.getHours() : 0;
        }
        return hours;
    }

    /** The failures recorded for a phase, numbered from 1. */
    public static long failuresInPhase(SoftwareModule module, int phaseNumber) {
        return module.getObservations().stream()
                .filter(observation -> observation.getPhase() == phaseNumber)
                .mapToLong(observation -> observation.getFailures() + (observation.isEndsInFailure() ? 1L : 0L))
                .sum();
    }

    static int closedPhases(SoftwareModule module) {
        return EcoreUtil.getRootContainer(module) instanceof SystemModel model ? PhaseEdits.closedCount(model) : 0;
    }
}
