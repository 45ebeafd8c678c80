package org.trda.model.progress;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.trda.core.estimation.forecast.LogForecast;
import org.trda.core.estimation.planning.NoGrowth;
import org.trda.core.estimation.posterior.Evidence;
import org.trda.core.estimation.posterior.Posterior;
import org.trda.core.estimation.posterior.SystemEstimate;
import org.trda.core.growth.Growth;
import org.trda.model.Group;
import org.trda.model.GroupKind;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;

/**
 * What is known of a model's modules. They learn from each other, so a loop over modules takes one of these. The stored
 * parameters stay the user's guesses.
 */
public final class Estimation {
    private static final RecentEstimates RECENT = new RecentEstimates();

    private final List<SoftwareModule> modules;
    private final Map<SoftwareModule, Integer> indices = new IdentityHashMap<>();
    private final SystemEstimate estimate;
    private final boolean canReplan;

    private Estimation(List<SoftwareModule> modules, int phases, int lastPhase, int lastNewFaults) {
        canReplan = phases > lastPhase + 1;
        this.modules = modules;
        modules.forEach(module -> indices.put(module, indices.size()));
        estimate = RECENT.get(modules.stream()
                .map(module -> Estimates.evidence(module, lastPhase, lastNewFaults))
                .toList());
    }

    public static Estimation of(SystemModel model) {
        return new Estimation(
                Models.modules(model), model.getPhases().size(), PhaseEdits.closedCount(model), Integer.MAX_VALUE);
    }

    /** Of the model that holds this module. */
    public static Estimation around(SoftwareModule module) {
        return EcoreUtil.getRootContainer(module) instanceof SystemModel model
                ? of(model)
                : new Estimation(List.of(module), 0, 0, Integer.MAX_VALUE);
    }

    /** What was known when a phase began. */
    static Estimation before(SystemModel model, int phase) {
        return new Estimation(Models.modules(model), model.getPhases().size(), phase - 1, phase - 1);
    }

    /**
     * The curve to plan with, from the hours tested so far on; exactly the guess while nothing else is known. A redundant
     * module goes by its typical course while a later plan can still turn to a spare: the mean would count a bad course in
     * full, and keep every untested spare from being tried.
     */
    public Growth planningCurve(SoftwareModule module) {
        return canReplan && hasSpare(module)
                ? posterior(module).typicalCurve()
                : posterior(module).meanCurve();
    }

    /** Whether the goal can do without the module. The goal of fewest faults counts every one. */
    static boolean hasSpare(SoftwareModule module) {
        boolean redundant = false;
        EObject around = module.eContainer();
        for (; around instanceof Group group; around = group.eContainer()) {
            redundant |= group.getKind() == GroupKind.PARALLEL
                    && group.getNeeded() < group.getMembers().size();
        }
        return redundant && !(around instanceof SystemModel model && model.getObjective() == ObjectiveKind.FAULTS);
    }

    /** The estimate as parameters of the module's own growth model, to show. */
    public Growth central(SoftwareModule module) {
        Posterior posterior = posterior(module);
        Growth stored = Estimates.prior(module);
        if (posterior.isPlainGuess()) {
            return stored;
        }
        Growth form =
                stored.model().hasFiniteFaults() ? stored : posterior.evidence().guess();
        double b = form.model().halfway(form.shape()) / posterior.halfwayHours();
        double a = posterior.faultsInAll();
        if (!form.model().hasFiniteFaults()) {
            // Then a is only a scale, which the next failures fix.
            double now = posterior.evidence().now();
            a = posterior.intensityAt(now) / new Growth(form.model(), 1, b, form.shape()).intensity(now);
        }
        return new Growth(form.model(), a, b, form.shape());
    }

    /** The failures found plus the faults expected beyond them. For a model whose failures never end it is a. */
    public double faultsInAll(SoftwareModule module) {
        return Math.max(central(module).a(), posterior(module).evidence().log().failures());
    }

    /** The module's ln r at a past hour on its own clock. */
    public double logReliabilityAt(SoftwareModule module, double hours, double missionTime) {
        Posterior posterior = posterior(module);
        double now = posterior.evidence().now();
        double running = missionTime * module.getUsage();
        if (posterior.isPlainGuess() || hours >= now || running == 0) {
            return running == 0 ? 0 : planningCurve(module).logReliability(hours, running);
        }
        return -Math.min(posterior.intensityAt(hours) * running, Growth.MOST_MISSION_FAILURES);
    }

    /** Whether its end is not in sight. */
    public boolean showsNoGrowth(SoftwareModule module) {
        return evidence(module).showsNoGrowth();
    }

    /** What the user should know of the estimates. */
    public List<String> warnings() {
        List<String> names = modules.stream()
                .filter(this::showsNoGrowth)
                .map(SoftwareModule::getName)
                .toList();
        return names.isEmpty() ? List.of() : List.of(NoGrowth.warning(names));
    }

    public LogForecast forecast(SoftwareModule module) {
        return new LogForecast(estimate, index(module));
    }

    Evidence evidence(SoftwareModule module) {
        return estimate.evidence().get(index(module));
    }

    Posterior posterior(SoftwareModule module) {
        return estimate.posterior(index(module));
    }

    List<Posterior> posteriors() {
        return estimate.posteriors();
    }

    private int index(SoftwareModule module) {
        return Objects.requireNonNull(indices.get(module), "The module is not in this model");
    }
}
