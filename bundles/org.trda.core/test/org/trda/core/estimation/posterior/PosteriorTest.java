package org.trda.core.estimation.posterior;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.core.estimation.SyntheticLogs.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Stretch;
import org.trda.core.estimation.SyntheticLogs;
import org.trda.core.estimation.posterior.Evidence.Addition;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;

class PosteriorTest {
    private static final Growth GUESS = Growth.goelOkumoto(50, 0.005);
    private static final double SPREAD = 0.7;

    private static Evidence guessed(Growth guess, double spread, FailureLog log, Addition... additions) {
        return Evidence.ofGuess(guess, spread, log, List.of(additions), log.end());
    }

    private static Posterior first(Evidence... evidence) {
        return new SystemEstimate(List.of(evidence)).posterior(0);
    }

    @Test
    void withoutObservationsOrUncertaintyTheGuessStands() {
        Evidence surprising = guessed(GUESS, SPREAD, counts(100, 90));
        assertSame(GUESS, first(guessed(GUESS, SPREAD, FailureLog.EMPTY)).meanCurve());
        assertSame(GUESS, first(guessed(GUESS, SPREAD, counts(0, 0))).meanCurve());
        Posterior certain = first(guessed(GUESS, 0, counts(100, 90)), surprising);
        assertSame(GUESS, certain.meanCurve());
        certain.draws(20).forEach(course -> assertEquals(GUESS.intensity(300), course.intensity(300), 1e-12));
    }

    /** Weighs draws from the whole prior, bursts and drift included, by their Poisson likelihood. */
    @Test
    void theEstimateAgreesWithBruteForce() {
        FailureLog log = counts(100, 9, 6);
        SplittableRandom random = new SplittableRandom(7);
        double weights = 0;
        double left = 0;
        double rate = 0;
        for (int draw = 0; draw < 150_000; draw++) {
            double[] z = new double[Doubts.DIMENSIONS];
            Arrays.setAll(z, i -> random.nextGaussian());
            z[Doubts.WARP] *= random.nextDouble() < Doubts.OF_GUESSES.unwarped() ? 0 : 1;
            Conditions world = Doubts.OF_GUESSES.at(z).scaled(SPREAD);
            double a = GUESS.a() * Math.exp(world.faultsBias() + world.faultsSpread() * random.nextGaussian());
            double b = GUESS.b() * Math.exp(world.rateBias() + world.rateSpread() * random.nextGaussian());
            double weight = 1;
            for (Stretch stretch : log.stretches()) {
                a *= stretch.from() == 0 ? 1 : Math.exp(Math.sqrt(world.drift() / 2) * random.nextGaussian());
                double mean = a
                        * factor(world.bursts(), random)
                        * (left(world, b * stretch.from()) - left(world, b * stretch.to()));
                weight *= Math.pow(mean, stretch.failures()) * Math.exp(-mean);
            }
            weights += weight;
            left += weight * a * left(world, b * 200);
            rate += weight * a * (left(world, b * 199.5) - left(world, b * 200.5));
        }
        Growth estimate = first(guessed(GUESS, SPREAD, log)).meanCurve();
        assertEquals(1, estimate.faultsLeft(200) / (left / weights), 0.07);
        assertEquals(1, estimate.intensity(200) / (rate / weights), 0.04);
    }

    private static double left(Conditions world, double u) {
        return Math.pow(1 + world.tail() * Math.pow(u, world.warp()), -1 / world.tail());
    }

    private static double factor(double variance, SplittableRandom random) {
        return Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
    }

    @Test
    void plentyOfDataOverrulesAWildGuess() {
        Growth truth = Growth.goelOkumoto(20_000, 1e-5);
        FailureLog log = SyntheticLogs.drawn(truth, 20_000, 20, new RandomDataGenerator(1));
        for (double b : new double[] {1e-9, 1e-5, 10}) {
            Posterior posterior = first(guessed(Growth.goelOkumoto(3, b), SPREAD, log));
            assertEquals(1, posterior.faultsInAll() / truth.a(), 0.05, "from " + b);
            assertEquals(1, posterior.meanCurve().intensity(log.end()) / truth.intensity(log.end()), 0.2, "from " + b);
        }
    }

    @Test
    void oddLogsStillGiveACurve() {
        List<FailureLog> logs = List.of(
                SyntheticLogs.times(50, 0, 0, 7), counts(1e9, 0), counts(1e-6, 1_000_000), counts(1e6, 500, 0, 0, 1));
        for (FailureLog log : logs) {
            List<Evidence> all = new ArrayList<>(List.of(Evidence.ofLog(log, List.of(), log.end())));
            for (GrowthModel model : GrowthModels.ALL) {
                for (double spread : new double[] {0.01, SPREAD, 5}) {
                    all.add(guessed(new Growth(model, 30, 0.01, 2), spread, log));
                }
            }
            for (Evidence evidence : all) {
                Posterior posterior = first(evidence);
                Growth curve = posterior.meanCurve();
                assertTrue(
                        curve.a() > 0 && curve.b() > 0 && Double.isFinite(curve.a() + curve.b()),
                        curve + " " + evidence);
                assertTrue(posterior.faultsInAll() >= log.failures(), evidence.toString());
                for (Course course : posterior.draws(50)) {
                    assertTrue(course.intensity(log.end()) + course.failuresAhead(10) >= 0, evidence.toString());
                }
            }
        }
        assertTrue(first(guessed(Growth.goelOkumoto(0, 0.01), SPREAD, counts(100, 5)))
                        .meanCurve()
                        .a()
                > 0.1);
    }

    @Test
    void guessesThatAreAllTooLowRaiseAnUntestedModule() {
        List<Evidence> all = new ArrayList<>(List.of(guessed(GUESS, SPREAD, FailureLog.EMPTY)));
        // Three times the guess: 150·(1 − e^−1) and so on.
        all.addAll(Collections.nCopies(8, guessed(GUESS, SPREAD, counts(200, 95, 35, 13))));
        assertEquals(150, new SystemEstimate(all).posterior(0).meanCurve().a(), 25);
    }

    @Test
    void aModuleWithTwoBugsBorrowsTheTrendOfTheRest() {
        FailureLog thin = counts(100, 1, 0, 1, 0);
        assertTrue(amongst(thin, counts(100, 60, 25, 9, 3)) < amongst(thin, counts(100, 22, 25, 24, 26)) / 3);
    }

    private static double amongst(FailureLog log, FailureLog others) {
        List<Evidence> all = new ArrayList<>(List.of(Evidence.ofLog(log, List.of(), 400)));
        all.addAll(Collections.nCopies(6, Evidence.ofLog(others, List.of(), 400)));
        return new SystemEstimate(all).posterior(0).meanCurve().a();
    }

    @Test
    void aSlowTailIsLearnt() {
        Growth truth = new Growth(GrowthModels.byId("weibull").orElseThrow(), 200, 0.005, 0.7);
        RandomDataGenerator random = new RandomDataGenerator(1);
        List<Evidence> all = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            all.add(guessed(Growth.goelOkumoto(200, 0.005), SPREAD, SyntheticLogs.drawn(truth, 250, 4, random)));
        }
        double rate = new SystemEstimate(all)
                .posteriors().stream()
                        .mapToDouble(posterior -> posterior.meanCurve().intensity(1_400))
                        .average()
                        .orElseThrow();
        // The guess itself is eight times too low there.
        assertEquals(1, rate / truth.intensity(1_400), 0.35);
    }

    @Test
    void newFaultsOfACertainModuleFollowTheClosedForm() {
        Growth curve = first(guessed(GUESS, 0, counts(100, 20, 12), new Addition(100, 10)))
                .meanCurve();
        for (double hours : new double[] {200, 500}) {
            double left = GUESS.faultsLeft(hours) + 10 * Math.exp(-0.005 * (hours - 100));
            assertEquals(left, curve.faultsLeft(hours), 1e-6);
            assertEquals(0.005 * left, curve.intensity(hours), 1e-8);
        }
    }

    @Test
    void newFaultsAddToThoseLeftAndExplainLaterFailures() {
        FailureLog log = counts(200, 30, 12);
        assertEquals(
                first(guessed(GUESS, SPREAD, log)).meanCurve().a() + 25,
                first(guessed(GUESS, SPREAD, log, new Addition(400, 25)))
                        .meanCurve()
                        .a(),
                0.01);
        FailureLog later = counts(200, 30, 12, 20);
        assertTrue(first(guessed(GUESS, SPREAD, later, new Addition(400, 25))).halfwayHours()
                < 0.7 * first(guessed(GUESS, SPREAD, later)).halfwayHours());
    }

    @Test
    void binsKeepEveryFailureAndHour() {
        FailureLog broken = new FailureLog(List.of(Stretch.counted(0, 50, 9), Stretch.counted(300, 400, 4)));
        FailureLog late = new FailureLog(List.of(Stretch.counted(0, 50, 9), Stretch.counted(300, 300, 4)));
        for (FailureLog log :
                List.of(broken, late, SyntheticLogs.times(90, 0, 0, 7, 7, 80), SyntheticLogs.times(7, 7, 7))) {
            List<Bins.Bin> bins = Bins.of(log);
            assertEquals(
                    log.failures(),
                    bins.stream().mapToDouble(Bins.Bin::failures).sum(),
                    log.toString());
            assertEquals(
                    log.hours(),
                    bins.stream().mapToDouble(bin -> bin.to() - bin.from()).sum(),
                    1e-9);
        }
    }
}
