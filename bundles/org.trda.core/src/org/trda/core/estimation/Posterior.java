package org.trda.core.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.trda.core.growth.Growth;
import org.trda.core.structure.LogProbability;

/**
 * What is known of a module's a and b: a log-normal prior around the user's values, updated by Bayes' rule on a log.
 * The growth model and its shape are taken as given.
 */
public final class Posterior {
    /** A longer log is merged into counts, which costs next to no information. */
    private static final int MOST_STRETCHES = 1_000;

    private static final int BAND_DRAWS = 1_000;

    /** How far ahead plans look, as a fall in ln λ. In simulations the result hardly depends on it. */
    private static final double FALL_AHEAD = 2;

    private final Growth prior;
    private final double spread;
    private final double observed;
    private final List<RateGrid.Cell> cells;
    private final double[] cumulativeWeights;

    private Posterior(Growth prior, double spread, double observed, List<RateGrid.Cell> cells) {
        this.observed = observed;
        this.prior = prior;
        this.spread = spread;
        this.cells = cells;
        double highest =
                cells.stream().mapToDouble(RateGrid.Cell::logWeight).max().orElse(0);
        cumulativeWeights = new double[cells.size()];
        double sum = 0;
        for (int i = 0; i < cumulativeWeights.length; i++) {
            sum += Math.exp(cells.get(i).logWeight() - highest);
            cumulativeWeights[i] = sum;
        }
    }

    /**
     * Updates a prior.
     *
     * @param uncertainty the standard deviation of ln a and of ln b; at 0 the prior is certain and no log moves it
     */
    public static Posterior of(Growth prior, double uncertainty, FailureLog log) {
        boolean usable = uncertainty > 0 && prior.b() > 0 && Double.isFinite(uncertainty + prior.a() + prior.b());
        if (!usable) {
            return new Posterior(prior, 0, 0, List.of());
        }
        if (!(log.end() > 0) || prior.a() <= 0 && log.failures() == 0) {
            return new Posterior(prior, uncertainty, 0, List.of());
        }
        // A failure refutes "no faults", and ln 0 could never move: start from one fault.
        Growth centre = prior.a() > 0 ? prior : new Growth(prior.model(), 1, prior.b(), prior.shape());
        Likelihood likelihood = new Likelihood(prior.model(), offHourZero(log).coarsened(MOST_STRETCHES));
        return new Posterior(centre, uncertainty, log.end(), new RateGrid(centre, uncertainty, likelihood).cells());
    }

    /** Some curves have an intensity of 0 or ∞ at hour 0, so failures there are counted in the first real stretch. */
    private static FailureLog offHourZero(FailureLog log) {
        List<Stretch> all = log.stretches();
        int first = 0;
        long early = 0;
        while (all.get(first).to() == 0) {
            early += all.get(first++).allFailures();
        }
        if (first == 0) {
            return log;
        }
        Stretch[] kept = all.subList(first, all.size()).toArray(Stretch[]::new);
        int failures = (int) Math.min(Integer.MAX_VALUE, kept[0].failures() + early);
        kept[0] = new Stretch(0, kept[0].to(), failures, kept[0].endsInFailure());
        return new FailureLog(List.of(kept));
    }

    /** The central curve: the prior itself until something is observed, then the mean of ln a and of ln b. */
    public Growth estimate() {
        if (cells.isEmpty()) {
            return prior;
        }
        double logA = 0;
        double logB = 0;
        for (int i = 0; i < cells.size(); i++) {
            logA += weight(i) * cells.get(i).meanLogA();
            logB += weight(i) * cells.get(i).logB();
        }
        return curve(logA, logB);
    }

    /**
     * A cautious curve to plan with: the prior itself until something is observed. A slow rate that the data cannot rule out
     * costs far more reliability than a fast one gains, so the central curve would stop testing too soon. This one has
     * the intensity that is expected on average over the posterior, some way ahead, where the next plan is decided.
     */
    public Growth cautious() {
        Growth central = estimate();
        if (cells.isEmpty()) {
            return central;
        }
        double ahead = hoursAhead(central);
        double[] logShares = new double[cells.size()];
        double logIntensity = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < logShares.length; i++) {
            RateGrid.Cell cell = cells.get(i);
            double logMeanA = cell.meanLogA() + cell.spreadLogA() * cell.spreadLogA() / 2;
            logShares[i] = Math.log(weight(i)) + logMeanA + logIntensityPerFault(cell.logB(), ahead);
            logIntensity = LogProbability.sum(logIntensity, logShares[i]);
        }
        double b = 0;
        for (int i = 0; i < logShares.length; i++) {
            b += Math.exp(logShares[i] - logIntensity + cells.get(i).logB());
        }
        Growth expected = curve(logIntensity - logIntensityPerFault(Math.log(b), ahead), Math.log(b));
        return expected.a() > 0 && Double.isFinite(expected.a()) ? expected : central;
    }

    /** When, after the log's end, the intensity of this curve has fallen by {@link #FALL_AHEAD}. */
    private double hoursAhead(Growth central) {
        double logB = Math.log(central.b());
        double wanted = logIntensityPerFault(logB, observed) - FALL_AHEAD;
        double early = observed;
        double late = observed + central.halfwayHours();
        while (logIntensityPerFault(logB, late) > wanted && Double.isFinite(late)) {
            late *= 2;
        }
        for (int step = 0; step < 20; step++) {
            double middle = (early + late) / 2;
            if (logIntensityPerFault(logB, middle) > wanted) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return late;
    }

    /** ln(λ/a), with λ the highest intensity still to come. */
    private double logIntensityPerFault(double logB, double hours) {
        double scaled = Math.max(Math.exp(logB) * hours, prior.model().peak(prior.shape()));
        return logB + prior.model().logDensity(scaled, prior.shape());
    }

    /** One curve that may be the true one. */
    public Growth draw(RandomGenerator random) {
        if (cells.isEmpty()) {
            return new Growth(
                    prior.model(),
                    prior.a() * Math.exp(spread * random.nextGaussian()),
                    prior.b() * Math.exp(spread * random.nextGaussian()),
                    prior.shape());
        }
        int last = cells.size() - 1;
        int found = Arrays.binarySearch(cumulativeWeights, random.nextDouble() * cumulativeWeights[last]);
        int index = Math.min(last, found < 0 ? -found - 1 : found);
        double offset = random.nextDouble() - 0.5;
        RateGrid.Cell cell = cells.get(index);
        RateGrid.Cell neighbour = cells.get(Math.clamp(offset < 0 ? index - 1 : index + 1, 0, last));
        double share = Math.abs(offset);
        return curve(
                cell.meanLogA()
                        + share * (neighbour.meanLogA() - cell.meanLogA())
                        + cell.spreadLogA() * random.nextGaussian(),
                cell.logB() + share * (neighbour.logB() - cell.logB()));
    }

    /** The 90% band of the failures expected by each of these hours. The same posterior gives the same band. */
    public List<Range> band(double[] hours) {
        SplittableRandom random = new SplittableRandom(1);
        List<Growth> curves =
                Stream.generate(() -> draw(random)).limit(BAND_DRAWS).toList();
        return Arrays.stream(hours)
                .mapToObj(at -> Range.smoothCentral(curves.stream()
                        .mapToDouble(curve -> curve.expectedFailures(at))
                        .toArray()))
                .toList();
    }

    private double weight(int cell) {
        double before = cell == 0 ? 0 : cumulativeWeights[cell - 1];
        return (cumulativeWeights[cell] - before) / cumulativeWeights[cumulativeWeights.length - 1];
    }

    private Growth curve(double logA, double logB) {
        return new Growth(prior.model(), Math.exp(logA), Math.exp(logB), prior.shape());
    }
}
