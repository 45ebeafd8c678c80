package org.trda.core.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.core.estimation.SyntheticLogs.counts;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Progress;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

class PosteriorTest {
    private static final Growth PRIOR = Growth.goelOkumoto(50, 0.005);
    private static final double SPREAD = 0.7;

    /** A posterior mean by brute force, on a fine grid over ln a and ln b. */
    private static double mean(Growth prior, FailureLog log, ToDoubleFunction<Growth> quantity) {
        double sum = 0;
        double weights = 0;
        for (double u = -6; u <= 6; u += 0.05) {
            for (double v = -6; v <= 6; v += 0.05) {
                Growth curve = new Growth(
                        prior.model(),
                        prior.a() * Math.exp(SPREAD * u),
                        prior.b() * Math.exp(SPREAD * v),
                        prior.shape());
                double weight = Math.exp(-(u * u + v * v) / 2);
                for (Stretch stretch : log.stretches()) {
                    double expected = curve.expectedFailures(stretch.from(), stretch.to());
                    weight *= Math.pow(expected, stretch.failures()) * Math.exp(-expected);
                }
                sum += weight * quantity.applyAsDouble(curve);
                weights += weight;
            }
        }
        return sum / weights;
    }

    @Test
    void withoutObservationsOrUncertaintyThePriorStands() {
        assertSame(PRIOR, Posterior.of(PRIOR, SPREAD, FailureLog.EMPTY).cautious());
        assertSame(PRIOR, Posterior.of(PRIOR, SPREAD, counts(0, 0)).cautious());
        assertSame(PRIOR, Posterior.of(PRIOR, 0, counts(100, 90)).cautious());
    }

    @Test
    void theEstimateAgreesWithBruteForce() {
        FailureLog broken = new FailureLog(List.of(Stretch.counted(0, 50, 9), Stretch.counted(300, 400, 4)));
        for (GrowthModel model : GrowthModels.ALL) {
            Growth prior = new Growth(model, 50, 0.005, 1.5);
            for (FailureLog log : List.of(counts(100, 0), counts(100, 35, 21, 6), broken)) {
                Growth estimate = Posterior.of(prior, SPREAD, log).estimate();
                assertEquals(mean(prior, log, curve -> Math.log(curve.a())), Math.log(estimate.a()), 0.01);
                assertEquals(mean(prior, log, curve -> Math.log(curve.b())), Math.log(estimate.b()), 0.01);
            }
        }
    }

    @Test
    void thePlanningCurveHasTheMeanIntensityAhead() {
        FailureLog log = counts(150, 30, 11);
        Posterior posterior = Posterior.of(PRIOR, SPREAD, log);
        double ahead = 300 + 2 / posterior.estimate().b();
        double expected = mean(PRIOR, log, curve -> curve.intensity(ahead));
        assertEquals(expected, posterior.cautious().intensity(ahead), 0.01 * expected);
        assertTrue(expected > posterior.estimate().intensity(ahead));
    }

    @Test
    void plentyOfDataOverrulesAWildPrior() {
        Growth truth = Growth.goelOkumoto(20_000, 1e-5);
        FailureLog log = SyntheticLogs.drawn(truth, 20_000, 20, new RandomDataGenerator(1));
        for (double b : new double[] {1e-9, 1e-5, 10}) {
            Growth estimate =
                    Posterior.of(Growth.goelOkumoto(3, b), SPREAD, log).cautious();
            assertEquals(1, estimate.a() / truth.a(), 0.05);
            assertEquals(1, estimate.b() / truth.b(), 0.05);
        }
    }

    @Test
    void oddLogsStillGiveACurve() {
        List<FailureLog> logs = List.of(
                SyntheticLogs.times(50, 0, 0, 7), counts(1e9, 0), counts(1e-6, 1_000_000), counts(1e6, 500, 0, 0, 1));
        for (GrowthModel model : GrowthModels.ALL) {
            for (FailureLog log : logs) {
                for (double spread : new double[] {0.01, SPREAD, 5}) {
                    Growth curve = Posterior.of(new Growth(model, 30, 0.01, 2), spread, log)
                            .cautious();
                    assertTrue(
                            curve.a() > 0 && curve.b() > 0 && Double.isFinite(curve.a() + curve.b()),
                            curve + " " + log);
                }
            }
        }
        assertTrue(Posterior.of(Growth.goelOkumoto(0, 0.01), SPREAD, counts(100, 5))
                        .estimate()
                        .a()
                > 1);
    }

    @Test
    void theBandCoversACurveDrawnFromThePriorAboutNineTimesInTen() {
        SplittableRandom curves = new SplittableRandom(1);
        RandomDataGenerator failures = new RandomDataGenerator(1);
        Posterior unobserved = Posterior.of(PRIOR, SPREAD, FailureLog.EMPTY);
        int covered = 0;
        for (int run = 0; run < 600; run++) {
            Growth truth = unobserved.draw(curves);
            Posterior posterior = Posterior.of(PRIOR, SPREAD, SyntheticLogs.drawn(truth, 80, 2, failures));
            covered += posterior.band(new double[] {600}).getFirst().contains(truth.expectedFailures(600)) ? 1 : 0;
        }
        assertEquals(0.9, covered / 600.0, 0.035);
    }

    @Test
    void theForecastOfAnUntestedModuleIsLogNormal() {
        // At hour 0, −ln r = a·b·τ, whose logarithm is normal with the spread σ√2.
        Problem problem = new Problem(
                new Structure.Leaf(0),
                List.of(ModuleSpec.of("m", PRIOR, CostCurve.FREE)),
                1,
                TimeRule.SUM,
                List.of(0L),
                Goal.MOST_RELIABLE);
        List<Posterior> posteriors = List.of(Posterior.of(PRIOR, SPREAD, FailureLog.EMPTY));
        OptionalDouble median = OptionalDouble.of(Math.exp(-0.25));
        Forecast forecast = Forecast.of(problem, posteriors, new long[1], median, Progress.NONE);
        double reach = 1.645 * SPREAD * Math.sqrt(2);
        assertEquals(Math.log(0.25) + reach, Math.log(-forecast.lowLogReliability()), 0.1);
        assertEquals(Math.log(0.25) - reach, Math.log(-forecast.highLogReliability()), 0.1);
        assertEquals(0.5, forecast.chanceOfTarget().orElseThrow(), 0.03);
        assertEquals(forecast, Forecast.of(problem, posteriors, new long[1], median, Progress.NONE));
        assertThrows(
                CancellationException.class, () -> Forecast.of(problem, posteriors, new long[1], median, () -> true));
    }
}
