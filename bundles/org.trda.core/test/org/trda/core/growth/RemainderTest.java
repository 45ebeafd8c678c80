package org.trda.core.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class RemainderTest {
    private static final Growth EXPONENTIAL = Growth.goelOkumoto(80, 0.004);

    private static Growth matching(Growth curve, double now) {
        return Remainder.matching(curve, now, -curve.logReliability(now, 1), curve::faultsLeft);
    }

    @Test
    void itIsExactForGammaDistributedRates() {
        // Rates of shape 2 and mean 0.01, from hour 300 on.
        Growth curve = Remainder.matching(EXPONENTIAL, 300, 0.4, hour -> 40 / Math.pow(1 + (hour - 300) / 200, 2));
        assertEquals(40 / 36.0, curve.faultsLeft(1_300), 1e-5);
        assertEquals(0.4 / 216, curve.intensity(1_300), 1e-7);
        assertEquals(20, curve.faultsLeft(curve.halfwayHours()), 1e-5);
    }

    @Test
    void itFollowsEveryGrowthModelAndKeepsWhatTheProofNeeds() {
        for (GrowthModel model : GrowthModels.ALL) {
            Growth truth = new Growth(model, 80, 0.004, 1.5);
            Growth curve = matching(truth, 100);
            assertEquals(truth.faultsLeft(100), curve.faultsLeft(100), 1e-9);
            assertEquals(truth.logReliability(100, 1), curve.logReliability(100, 1), 1e-12);
            assertEquals(0, Math.log(curve.intensity(900) / truth.intensity(900)), Math.log(2), model.id());
            double slopeBefore = Double.NEGATIVE_INFINITY;
            for (double hour = Math.max(100, curve.peakHours()) + 1; hour < 2_000; hour += 200) {
                double slope = curve.b() * curve.model().logDensitySlope(curve.b() * hour, 0);
                assertEquals(Math.log(curve.intensity(hour + 0.01) / curve.intensity(hour - 0.01)) / 0.02, slope, 1e-8);
                assertEquals(curve.expectedFailures(hour - 0.01, hour + 0.01) / 0.02, curve.intensity(hour), 1e-7);
                assertTrue(slope >= slopeBefore && slope < 0);
                slopeBefore = slope;
            }
        }
    }
}
