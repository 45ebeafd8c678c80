package org.trda.core.estimation.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.core.estimation.SyntheticLogs.counts;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Forecast;
import org.trda.core.estimation.Prediction;
import org.trda.core.estimation.SyntheticLogs;
import org.trda.core.estimation.posterior.Evidence;
import org.trda.core.estimation.posterior.SystemEstimate;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Progress;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

class ForecastTest {
    private static final Growth GUESS = Growth.goelOkumoto(50, 0.005);
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private static SystemEstimate untested(double uncertainty) {
        return new SystemEstimate(List.of(Evidence.ofGuess(GUESS, uncertainty, FailureLog.EMPTY, List.of(), 0)));
    }

    private static Forecaster forecaster(double uncertainty, Progress progress) {
        ModuleSpec module = ModuleSpec.of("m", GUESS, CostCurve.FREE).withImpact(3, 0.5);
        Problem problem =
                new Problem(new Structure.Leaf(0), List.of(module), 2, TimeRule.SUM, List.of(0L), Goal.MOST_RELIABLE);
        return new Forecaster(problem, untested(uncertainty).posteriors(), progress);
    }

    private static void assertPoisson(double mean, double scale, Prediction counts) {
        PoissonDistribution law = new PoissonDistribution(mean);
        assertEquals(scale * law.inverseCumulativeProbability(0.05), counts.low(), scale * 1.001);
        assertEquals(scale * law.inverseCumulativeProbability(0.5), counts.median(), 1e-9);
        assertEquals(scale * law.inverseCumulativeProbability(0.95), counts.high(), scale * 1.001);
    }

    @Test
    void aCertainModuleHasOneReliabilityAndPoissonCounts() {
        double reliability = -GUESS.intensity(400);
        Forecast forecast = forecaster(0, Progress.NONE)
                .of(new long[] {400}, OptionalDouble.of(Math.exp(reliability)), OptionalDouble.of(0.9));
        assertEquals(reliability, forecast.lowLogReliability(), 1e-12);
        assertEquals(reliability, forecast.highLogReliability(), 1e-12);
        assertEquals(reliability, forecast.assured().orElseThrow().logReliability(), 1e-12);
        assertEquals(1, forecast.chanceOfTarget().orElseThrow());
        assertPoisson(50 * (1 - Math.exp(-2)), 1, forecast.faultsFound());
        assertPoisson(50 * Math.exp(-2), 1, forecast.faultsLeft());
        assertPoisson(50 * Math.exp(-2), 3, forecast.weightedFaultsLeft());
    }

    @Test
    void theForecastOfAnUntestedModuleIsAboutLogNormal() {
        // At hour 0, −ln r = a·b·τ, whose logarithm has √2 times the spread of each, which is 1.15σ in all.
        OptionalDouble median = OptionalDouble.of(Math.exp(-0.25));
        Forecast forecast = forecaster(0.7, Progress.NONE).of(new long[1], median, NONE);
        double reach = 1.645 * 1.15 * 0.7 * Math.sqrt(2);
        assertEquals(Math.log(0.25) + reach, Math.log(-forecast.lowLogReliability()), 0.3);
        assertEquals(Math.log(0.25) - reach, Math.log(-forecast.highLogReliability()), 0.3);
        assertEquals(0.5, forecast.chanceOfTarget().orElseThrow(), 0.04);
        assertEquals(forecast, forecaster(0.7, Progress.NONE).of(new long[1], median, NONE));
        assertThrows(
                CancellationException.class, () -> forecaster(0.7, () -> true).of(new long[1], NONE, NONE));
    }

    @Test
    void theTimeToARateOfACertainModuleIsTheClosedForm() {
        LogForecast forecast = new LogForecast(untested(0), 0);
        assertEquals(Math.log(0.25 / 0.01) / 0.005, forecast.timeToRate(0.01).median(), 1);
        assertEquals(0, forecast.timeToRate(1).high());
    }

    @Test
    void theIntervalHoldsTheRestOfASimulatedLogAboutNineTimesInTen() {
        RandomDataGenerator random = new RandomDataGenerator(1);
        int held = 0;
        for (int run = 0; run < 40; run++) {
            Growth truth = Growth.goelOkumoto(random.nextUniform(30, 200), random.nextUniform(0.002, 0.01));
            FailureLog log = SyntheticLogs.drawn(truth, 40, 6, random);
            int rest = random.nextPoisson(truth.expectedFailures(240, 360));
            held += LogForecast.ofLogs(List.of(log)).getFirst().ahead(120).contains(rest) ? 1 : 0;
        }
        assertTrue(held >= 33, held + " of 40");
    }

    @Test
    void theBacktestSeesOnlyTheStartOfTheLog() {
        FailureLog log = counts(10, 20, 15, 11, 8, 6, 5, 3, 3, 2, 90);
        List<Hindcast> all = LogForecast.ofLogs(List.of(log)).getFirst().backtest();
        Prediction fromHalf = LogForecast.ofLogs(List.of(counts(10, 20, 15, 11, 8, 6)))
                .getFirst()
                .ahead(50);
        assertEquals(List.of(50.0, 60.0, 80.0), all.stream().map(Hindcast::at).toList());
        assertEquals(new Hindcast(50, fromHalf, 103), all.getFirst());
        assertFalse(all.getLast().held());
        assertEquals(
                List.of(), LogForecast.ofLogs(List.of(counts(10, 4))).getFirst().backtest());
    }

    @Test
    void onlyEnoughFailuresThatKeepComingShowNoGrowth() {
        assertTrue(counts(40, 1, 3, 5, 8).showsNoGrowth());
        assertTrue(counts(40, 9, 9).showsNoGrowth());
        assertFalse(counts(40, 9, 6, 4).showsNoGrowth());
        assertTrue(counts(40, 0, 1, 5).showsNoGrowth());
        assertFalse(counts(40, 2, 1, 3).showsNoGrowth());
        assertFalse(counts(40, 0, 0, 2).showsNoGrowth());
        assertFalse(counts(40, 70).showsNoGrowth());
    }
}
