package org.trda.core.estimation;

import java.util.List;
import java.util.Optional;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.text.Figures;

/** Fits one growth model to a log by maximum likelihood. */
final class Fitter {
    /** A longer log is searched as this many counts, which costs next to no information; ln L is still its own. */
    private static final int MOST_STRETCHES = 5_000;

    /** One stretch in this many is held out. */
    private static final int HELD_OUT_OF = 5;

    private Fitter() {}

    static int parameterCount(GrowthModel model) {
        return model.shape().isPresent() ? 3 : 2;
    }

    static Fit fit(GrowthModel model, FailureLog log) {
        Optional<String> tooLittle = tooLittle(model, log);
        if (tooLittle.isPresent()) {
            return new Fit.None(model, tooLittle.get());
        }
        LikelihoodSearch search = new LikelihoodSearch(model, log.coarsened(MOST_STRETCHES));
        Optional<String> obstacle = search.obstacle();
        if (obstacle.isPresent()) {
            return new Fit.None(model, obstacle.get());
        }
        Growth growth = search.growth();
        double logLikelihood = new Likelihood(model, log).of(growth);
        if (!Double.isFinite(logLikelihood)) {
            return new Fit.None(model, LikelihoodSearch.FAILURE_AT_ZERO);
        }
        return new Fit.Found(growth, logLikelihood, ConfidenceIntervals.of(search), heldOut(model, log));
    }

    private static Optional<String> tooLittle(GrowthModel model, FailureLog log) {
        long failures = log.failures();
        int parameters = parameterCount(model);
        if (failures == 0) {
            return Optional.of("There is no failure to fit.");
        }
        // One failure can fix a and b, by its count and its time, but a shape would close in on it for ever.
        if (model.shape().isPresent() && failures < parameters) {
            return Optional.of("Too few failures: " + failures + " cannot settle " + parameters + " parameters.");
        }
        long intervals =
                log.stretches().stream().filter(each -> each.hours() > 0).count();
        if (intervals < parameters) {
            return Optional.of("Too few intervals: " + Figures.count(intervals, "interval") + " cannot settle "
                    + parameters + " parameters.");
        }
        return Optional.empty();
    }

    private static Optional<Fit.HeldOut> heldOut(GrowthModel model, FailureLog log) {
        List<Stretch> all = log.stretches();
        int cut = all.size() - Math.max(1, all.size() / HELD_OUT_OF);
        FailureLog start = new FailureLog(all.subList(0, cut));
        if (tooLittle(model, start).isPresent()) {
            return Optional.empty();
        }
        LikelihoodSearch search = new LikelihoodSearch(model, start.coarsened(MOST_STRETCHES));
        if (search.obstacle().isPresent()) {
            return Optional.empty();
        }
        Growth growth = search.growth();
        long observed = 0;
        double predicted = 0;
        double squares = 0;
        for (Stretch stretch : all.subList(cut, all.size())) {
            observed += stretch.allFailures();
            predicted += growth.expectedFailures(stretch.from(), stretch.to());
            squares += (predicted - observed) * (predicted - observed);
        }
        int held = all.size() - cut;
        return Optional.of(new Fit.HeldOut(held, observed, predicted, Math.sqrt(squares / held)));
    }
}
