package org.trda.model.progress;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.estimation.posterior.Evidence;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.model.NewFaults;
import org.trda.model.Observation;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.PhaseEdits;

/**
 * What a module itself gives an {@link Estimation} to go by: the user's parameters, the history and the closed phases.
 * Results that are entered for an open phase do not count yet.
 */
public final class Estimates {
    /** The phase number of observations from before the plan. */
    public static final int HISTORY = 0;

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

    /** What was known once this phase had closed, with the new faults of the phases up to another. */
    static Evidence evidence(SoftwareModule module, int lastPhase, int lastNewFaults) {
        FailureLog log = logUpTo(module, lastPhase);
        List<Evidence.Addition> additions = module.getNewFaults().stream()
                .filter(added -> added.getPhase() <= lastNewFaults && added.getFaults() > 0)
                .sorted(Comparator.comparingInt(NewFaults::getPhase))
                .map(added -> new Evidence.Addition(
                        hoursAfter(module, Math.min(lastPhase, added.getPhase())), added.getFaults()))
                .toList();
        double now = Math.max(log.end(), module.getHoursTested());
        return Histories.isAdopted(module)
                ? Evidence.ofLog(log, additions, now)
                : Evidence.ofGuess(prior(module), module.getUncertainty(), log, additions, now);
    }

    /** The module's clock at the end of a phase. */
    static double hoursAfter(SoftwareModule module, int phase) {
        return Math.max(logUpTo(module, phase).end(), module.getHoursTested());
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
