package org.trda.model.progress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Posterior;
import org.trda.core.estimation.Stretch;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.model.Group;
import org.trda.model.GroupKind;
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

    private static final PosteriorCache POSTERIORS = new PosteriorCache();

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

    /** The curve to plan with; exactly the prior where nothing is observed. */
    public static Growth growth(SoftwareModule module) {
        return module.getObservations().isEmpty() ? prior(module) : planningCurve(module, posterior(module));
    }

    /**
     * Cautious for a module that the system cannot do without. A redundant one competes with spares that may be known by
     * their prior alone, and caution towards it only would drop it for them too readily.
     */
    static Growth planningCurve(SoftwareModule module, Posterior posterior) {
        for (EObject around = module.eContainer(); around instanceof Group group; around = group.eContainer()) {
            if (group.getKind() == GroupKind.PARALLEL
                    && group.getNeeded() < group.getMembers().size()) {
                return posterior.estimate();
            }
        }
        return posterior.cautious();
    }

    /** The curve whose parameters to show: the centre of what is known. */
    public static Growth central(SoftwareModule module) {
        return module.getObservations().isEmpty()
                ? prior(module)
                : posterior(module).estimate();
    }

    /**
     * The failures found, plus the faults expected beyond them. Unlike a, it is never below what was found. For a model
     * whose failures never end it is a, which is then only a scale.
     */
    public static double faultsInAll(SoftwareModule module) {
        return faultsUpTo(module, closedPhases(module));
    }

    static double faultsUpTo(SoftwareModule module, int lastPhase) {
        Growth central = posteriorUpTo(module, lastPhase).estimate();
        if (!central.model().hasFiniteFaults()) {
            return central.a();
        }
        FailureLog log = logUpTo(module, lastPhase);
        double expectedSoFar = log.stretches().stream()
                .mapToDouble(stretch -> central.expectedFailures(stretch.from(), stretch.to()))
                .sum();
        return log.failures() + Math.max(0, central.a() - expectedSoFar);
    }

    public static Posterior posterior(SoftwareModule module) {
        return posteriorUpTo(module, closedPhases(module));
    }

    /** What was known once this phase had closed. */
    static Posterior posteriorUpTo(SoftwareModule module, int lastPhase) {
        return POSTERIORS.get(prior(module), module.getUncertainty(), logUpTo(module, lastPhase));
    }

    /** The history and the closed phases, on the module's own clock. */
    public static FailureLog log(SoftwareModule module) {
        return logUpTo(module, closedPhases(module));
    }

    /** The history and the phases up to this number. */
    private static FailureLog logUpTo(SoftwareModule module, int lastPhase) {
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
