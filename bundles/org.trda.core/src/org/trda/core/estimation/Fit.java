package org.trda.core.estimation;

import java.util.Map;
import java.util.Optional;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;

/** One growth model's maximum-likelihood fit to a log, or why there is none. */
public sealed interface Fit {
    GrowthModel model();

    /**
     * A finite maximum.
     *
     * @param intervals the confidence interval of each of the curve's named parameters
     * @param heldOut absent where the start of the log alone has no fit
     */
    record Found(Growth growth, double logLikelihood, Map<String, Range> intervals, Optional<HeldOut> heldOut)
            implements Fit {
        @Override
        public GrowthModel model() {
            return growth.model();
        }

        /** Akaike's information criterion; lower is better. */
        public double aic() {
            return 2 * Fitter.parameterCount(model()) - 2 * logLikelihood;
        }
    }

    /** No fit, with a sentence that says why. */
    record None(GrowthModel model, String reason) implements Fit {}

    /**
     * How a fit to the start of a log foretold its last stretches.
     *
     * @param error the root mean square gap between the predicted and the real running total of failures
     */
    record HeldOut(int stretches, long observedFailures, double predictedFailures, double error) {}
}
