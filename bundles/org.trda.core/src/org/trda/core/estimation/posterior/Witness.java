package org.trda.core.estimation.posterior;

import java.util.List;
import org.trda.core.estimation.posterior.Bins.Bin;

/** One module's evidence, made ready to be weighed under many conditions. */
final class Witness {
    private final Evidence evidence;
    private final List<Bin> bins;
    private final double peak;
    private final double step;

    /** @param typical conditions like those that will be asked for, so that each search starts near its end */
    Witness(Evidence evidence, Conditions typical) {
        this.evidence = evidence;
        bins = evidence.teaches() ? Bins.of(evidence.log()) : List.of();
        if (bins.isEmpty()) {
            peak = 0;
            step = 0;
        } else {
            RateGrid first = RateGrid.scan(likelihood(typical), evidence.log().end());
            peak = first.peak();
            step = first.step();
        }
    }

    int binCount() {
        return bins.size();
    }

    ModuleLikelihood likelihood(Conditions conditions) {
        return new ModuleLikelihood(evidence, bins, conditions);
    }

    RateGrid grid(ModuleLikelihood likelihood) {
        if (evidence.isCertain()) {
            return new RateGrid(List.of(likelihood.at(likelihood.centreLogB())), likelihood.centreLogB(), 1);
        }
        return bins.isEmpty()
                ? RateGrid.near(likelihood, likelihood.centreLogB(), Double.POSITIVE_INFINITY)
                : RateGrid.near(likelihood, peak, step);
    }

    /** How well these conditions explain the log: its marginal likelihood, as a logarithm and up to a constant. */
    double support(Conditions conditions) {
        ModuleLikelihood likelihood = likelihood(conditions);
        return grid(likelihood).logMass() - Math.log(likelihood.conditions().rateSpread());
    }
}
