package org.trda.core.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trda.core.estimation.SyntheticLogs.counts;
import static org.trda.core.estimation.SyntheticLogs.times;
import static org.trda.core.growth.GrowthModels.GOEL_OKUMOTO;

import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModel;
import org.trda.core.growth.GrowthModels;

class FitTest {
    private static Fit.Found found(GrowthModel model, FailureLog log) {
        return assertInstanceOf(Fit.Found.class, Fitter.fit(model, log));
    }

    private static String reason(GrowthModel model, FailureLog log) {
        return assertInstanceOf(Fit.None.class, Fitter.fit(model, log)).reason();
    }

    private static GrowthModel model(String id) {
        return GrowthModels.byId(id).orElseThrow();
    }

    @Test
    void twoIntervalsGiveTheClosedForm() {
        // The curve passes through both counts: e^(−10b) = 10/30 and a(1 − 1/3) = 30.
        Fit.Found fit = found(GOEL_OKUMOTO, counts(10, 30, 10));
        assertEquals(45, fit.growth().a(), 1e-4);
        assertEquals(Math.log(3) / 10, fit.growth().b(), 1e-7);
        assertEquals(logPoissonAtMean(30) + logPoissonAtMean(10), fit.logLikelihood(), 1e-9);
        assertEquals(4 - 2 * fit.logLikelihood(), fit.aic(), 1e-12);
    }

    private static double logPoissonAtMean(int n) {
        return n * Math.log(n)
                - n
                - IntStream.rangeClosed(1, n).mapToDouble(Math::log).sum();
    }

    @Test
    void failureTimesMeetTheLikelihoodEquations() {
        Growth fit = found(GOEL_OKUMOTO, times(200, 3, 9, 9, 20, 41, 66, 120)).growth();
        assertEquals(7, fit.expectedFailures(200), 1e-9);
        assertEquals(7 / fit.b(), 268 + fit.a() * 200 * Math.exp(-fit.b() * 200), 1e-3);
    }

    @Test
    void everyModelFindsTheCurveThatMadeTheCounts() {
        for (GrowthModel model : GrowthModels.ALL) {
            Growth truth = new Growth(model, 1e6, 0.01, model.shape().isPresent() ? 2.5 : 0);
            int[] expected = IntStream.range(0, 20)
                    .map(i -> (int) Math.round(truth.expectedFailures(15 * i, 15 * i + 15)))
                    .toArray();
            Fit.Found fit = found(model, counts(15, expected));
            truth.namedParameters().forEach((name, value) -> {
                assertEquals(value, fit.growth().namedParameters().get(name), 1e-3 * value, model.id() + " " + name);
                assertTrue(fit.intervals().get(name).contains(value), model.id() + " " + name);
            });
            assertEquals(0, fit.heldOut().orElseThrow().error(), 20, model.id());
        }
    }

    @Test
    void theUnitOfTimeChangesOnlyTheRate() {
        FailureLog log = counts(1, 4, 9, 12, 8, 5, 5, 2, 0, 1);
        for (GrowthModel model : GrowthModels.ALL) {
            Fit.Found plain = found(model, log);
            Fit.Found scaled = found(model, log.scaled(1e7));
            assertEquals(plain.logLikelihood(), scaled.logLikelihood(), 1e-8);
            assertEquals(1e7, plain.growth().b() / scaled.growth().b(), 1e3);
        }
    }

    @Test
    void goelOkumotoHasAFitExactlyWhileTheMeanTimeIsUnderHalfTheLog() {
        assertTrue(found(GOEL_OKUMOTO, times(100, 20, 50, 79.9)).growth().a() > 3);
        assertTrue(reason(GOEL_OKUMOTO, times(100, 20, 50, 80)).startsWith("No finite fit"));
        assertTrue(reason(GOEL_OKUMOTO, times(100, 20, 50, 80.1)).startsWith("No finite fit"));
    }

    @Test
    void degenerateLogsGetAReasonFromEveryModel() {
        for (GrowthModel model : GrowthModels.ALL) {
            assertTrue(reason(model, counts(5, 0, 0, 0)).contains("no failure"));
            assertTrue(reason(model, counts(5, 40)).contains("Too few intervals"));
            assertTrue(reason(model, counts(5, 40, 0, 0, 0)).startsWith("No finite fit"), model.id());
            assertTrue(
                    reason(model, counts(5, 1, 4, 16, 64, 256)).startsWith("No finite fit")
                            || model.id().equals("weibull"),
                    model.id());
        }
        assertTrue(reason(model("weibull"), counts(5, 0, 0, 30, 0, 0)).startsWith("No finite fit"));
        assertTrue(reason(model("delayed-s"), times(90, 0, 4, 9, 30)).contains("time 0"));
    }

    @Test
    void inflectionSFallsBackToGoelOkumotoAtItsBoundary() {
        FailureLog log = counts(10, 60, 20, 10, 7, 5, 4);
        Fit.Found fit = found(model("inflection-s"), log);
        assertEquals(0, fit.growth().shape());
        assertEquals(0, fit.intervals().get("psi").low());
        assertEquals(found(GOEL_OKUMOTO, log).logLikelihood(), fit.logLikelihood(), 1e-8);
    }

    @Test
    void confidenceIntervalsCoverTheTruthAboutNineTimesInTen() {
        RandomDataGenerator random = new RandomDataGenerator(1);
        Growth truth = Growth.goelOkumoto(150, 0.01);
        int covered = 0;
        for (int run = 0; run < 400; run++) {
            Fit.Found fit = found(GOEL_OKUMOTO, SyntheticLogs.drawn(truth, 20, 12, random));
            covered += (fit.intervals().get("a").contains(150) ? 1 : 0)
                    + (fit.intervals().get("b").contains(0.01) ? 1 : 0);
        }
        assertEquals(0.9, covered / 800.0, 0.035);
    }

    @Test
    void theHeldOutErrorComesFromAFitToTheStartAlone() {
        // The start halves each time, so it foretells 5 failures where 12 came.
        Fit.HeldOut held =
                found(GOEL_OKUMOTO, counts(1, 80, 40, 20, 10, 12)).heldOut().orElseThrow();
        assertEquals(12, held.observedFailures());
        assertEquals(5, held.predictedFailures(), 1e-4);
        assertEquals(7, held.error(), 1e-4);
    }

    @Test
    void aVeryLongLogIsFittedAsCounts() {
        double[] times = IntStream.range(0, 20_000)
                .mapToDouble(i -> -100 * Math.log1p(-(i + 0.5) / 25_000))
                .toArray();
        Growth fit = found(GOEL_OKUMOTO, times(0, times)).growth();
        assertEquals(25_000, fit.a(), 10);
        assertEquals(0.01, fit.b(), 1e-5);
    }

    @Test
    void theLaplaceTestMatchesItsTextbookForms() {
        double byCounts = (6 + 2 * 3 + 3 * 1 - 1.5 * 20) / Math.sqrt(15.0 / 12 * 20);
        assertEquals(byCounts, Trend.of(counts(7, 10, 6, 3, 1)).orElseThrow().laplace(), 1e-12);
        assertEquals(
                (20 - 50) / (100 * Math.sqrt(1.0 / 36)),
                Trend.of(times(100, 5, 15, 40)).orElseThrow().laplace(),
                1e-12);
        assertEquals(
                (10 - 20) / (40 * Math.sqrt(1.0 / 24)),
                Trend.of(times(0, 5, 15, 40)).orElseThrow().laplace(),
                1e-12);
        assertEquals(Trend.Verdict.GROWTH, new Trend(byCounts).verdict());
        assertTrue(Trend.of(counts(7, 10)).isEmpty());
    }

    @Test
    void theLowestAicIsRecommendedOnlyWithEnoughFailures() {
        FitReport rich = FitReport.of(counts(1, 160, 80, 40, 20, 10, 5));
        assertEquals(GOEL_OKUMOTO, rich.recommended().orElseThrow().model());
        assertTrue(rich.warnings().isEmpty());

        FitReport poor = FitReport.of(counts(1, 2, 1, 0, 0));
        assertTrue(poor.recommended().isEmpty());
        assertTrue(poor.advice().contains("prior estimate"));
        assertFalse(poor.warnings().isEmpty());
    }
}
