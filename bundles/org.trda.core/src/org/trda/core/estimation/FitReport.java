package org.trda.core.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.core.solver.Progress;
import org.trda.core.text.Figures;

/**
 * Every growth model's fit to one log, and what to make of them.
 *
 * @param observed when observation ended
 * @param fits in the order of {@link GrowthModels#ALL}
 */
public record FitReport(long failures, double observed, List<Fit> fits, Optional<Trend> trend) {
    /** With fewer failures a fit is shown, but not recommended. */
    private static final int ENOUGH_FAILURES = 10;

    /** Models whose AIC differs by less are about equally well supported. */
    private static final double CLOSE_AIC = 2;

    /** A fit that has seen a smaller part of its curve is mostly extrapolation. */
    private static final double MOST_FAULTS_PER_FAILURE = 10;

    /** A curve that rises, and then falls below this share of the log's mean rate, describes one burst. */
    private static final double LEAST_END_RATE = 1e-3;

    public FitReport {
        fits = List.copyOf(fits);
    }

    public static FitReport of(FailureLog log) {
        return of(log, Progress.NONE);
    }

    public static FitReport of(FailureLog log, Progress progress) {
        List<Fit> fits = new ArrayList<>();
        for (GrowthModel model : GrowthModels.ALL) {
            progress.checkCancelled();
            fits.add(Fitter.fit(model, log));
            progress.reached((double) fits.size() / GrowthModels.ALL.size());
        }
        return new FitReport(log.failures(), log.end(), fits, Trend.of(log));
    }

    /** The fit of the lowest AIC, where there are enough failures to rely on one. */
    public Optional<Fit.Found> recommended() {
        return hasEnoughFailures() ? ranked().stream().findFirst() : Optional.empty();
    }

    /** The recommended fit, unless it would make an absurd curve for a module. */
    public Optional<Fit.Found> adoptable() {
        return recommended().filter(fit -> !isEndless(fit.growth()) && !isAbrupt(fit.growth()));
    }

    /** Why there is no {@link #adoptable} fit. */
    public String whyNotAdoptable() {
        if (!hasEnoughFailures()) {
            return "Too few failures to fit.";
        }
        return recommended()
                .map(fit -> isEndless(fit.growth())
                        ? "The best fit has no end in sight."
                        : "The best fit takes a burst for the end of the failures.")
                .orElse("No finite fit.");
    }

    private boolean isEndless(Growth growth) {
        return growth.peakHours() > observed || growth.a() > MOST_FAULTS_PER_FAILURE * failures;
    }

    private boolean isAbrupt(Growth growth) {
        return growth.peakHours() > 0 && growth.intensity(observed) < LEAST_END_RATE * failures / observed;
    }

    private boolean hasEnoughFailures() {
        return failures >= ENOUGH_FAILURES;
    }

    /** One model's fit, if it has one. */
    public Optional<Fit.Found> found(GrowthModel model) {
        return ranked().stream().filter(fit -> fit.model() == model).findFirst();
    }

    /** Which model to use, or why none. */
    public String advice() {
        List<Fit.Found> ranked = ranked();
        String fallback = " Plan this module on its prior estimate, which the log still updates.";
        if (!hasEnoughFailures()) {
            return "No model is recommended: with " + Figures.count(failures, "failure")
                    + " there are too few to rely on a fit." + fallback;
        }
        if (ranked.isEmpty()) {
            return "No model has a finite fit." + fallback;
        }
        boolean close = ranked.size() > 1 && ranked.get(1).aic() - ranked.get(0).aic() < CLOSE_AIC;
        return "Recommended: " + ranked.get(0).model().label() + ", which has the lowest AIC."
                + (close ? " " + ranked.get(1).model().label() + " fits about as well." : "");
    }

    /** Reasons to distrust the fits that are shown. */
    public List<String> warnings() {
        if (ranked().isEmpty()) {
            return List.of();
        }
        if (!hasEnoughFailures()) {
            return List.of("A fit to only " + Figures.count(failures, "failure") + " is little better than a guess.");
        }
        return trend.filter(test -> test.verdict() != Trend.Verdict.GROWTH).stream()
                .map(test -> "The trend test finds no reliability growth yet, so the number of faults is poorly known.")
                .toList();
    }

    private List<Fit.Found> ranked() {
        return fits.stream()
                .filter(Fit.Found.class::isInstance)
                .map(Fit.Found.class::cast)
                .sorted(Comparator.comparingDouble(Fit.Found::aic))
                .toList();
    }
}
