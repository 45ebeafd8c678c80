package org.trda.core.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GrowthTest {
    static Stream<Growth> curves() {
        return GrowthModels.ALL.stream()
                .flatMap(model -> Stream.of(0.6, 1.0, 3.5).map(shape -> new Growth(model, 40, 0.004, shape)));
    }

    private static Growth curve(String id, double shape) {
        return new Growth(GrowthModels.byId(id).orElseThrow(), 40, 0.004, shape);
    }

    @Test
    void expectedFailuresFollowTheClosedForms() {
        double decay = Math.exp(-1.2);
        assertEquals(40 * (1 - decay), curve("goel-okumoto", 0).expectedFailures(300), 1e-12);
        assertEquals(40 * (1 - 2.2 * decay), curve("delayed-s", 0).expectedFailures(300), 1e-12);
        assertEquals(
                40 * (1 - decay) / (1 + 3 * decay), curve("inflection-s", 3).expectedFailures(300), 1e-12);
        assertEquals(40 * (1 - Math.exp(-1.44)), curve("weibull", 2).expectedFailures(300), 1e-12);
        assertEquals(40 * Math.log(2.2), curve("musa-okumoto", 0).expectedFailures(300), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void slopesAgreeWithFiniteDifferences(Growth growth) {
        GrowthModel model = growth.model();
        for (double hours : new double[] {0.2, 30, 250, 400}) {
            double step = hours * 1e-5;
            double slope = (growth.expectedFailures(hours + step) - growth.expectedFailures(hours - step)) / (2 * step);
            assertEquals(slope, growth.intensity(hours), 1e-6 * slope);
            double logSlope = Math.log(growth.intensity(hours + step) / growth.intensity(hours - step)) / (2 * step);
            assertEquals(logSlope, growth.b() * model.logDensitySlope(growth.b() * hours, growth.shape()), 1e-7);
            assertEquals(
                    growth.expectedFailures(2 * hours) - growth.expectedFailures(hours),
                    growth.expectedFailures(hours, 2 * hours),
                    1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void reliabilityUsesTheHighestIntensityStillToCome(Growth growth) {
        double highest = 0;
        for (double hours = 2000; hours > 0; hours -= 0.25) {
            highest = Math.max(highest, growth.intensity(hours));
            assertEquals(-200 * highest, growth.logReliability(hours, 200), 1e-3 * highest);
        }
        double untested = growth.logReliability(0, 200);
        assertTrue(Double.isFinite(untested) && untested <= -200 * highest);
    }

    @ParameterizedTest
    @MethodSource("curves")
    void halfwayHoursFindHalfOfA(Growth growth) {
        assertEquals(20, growth.expectedFailures(growth.halfwayHours()), 1e-10);
    }

    @Test
    void aModuleWithNoFaultsNeverFails() {
        for (GrowthModel model : GrowthModels.ALL) {
            assertEquals(1, Math.exp(new Growth(model, 0, 0.01, 0.5).logReliability(0, 200)));
        }
    }
}
