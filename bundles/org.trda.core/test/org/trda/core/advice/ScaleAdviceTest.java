package org.trda.core.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.LimitedSystems;

/** Two equal modules with t hours each have −ln R = τ·e^(−t/100). */
class ScaleAdviceTest {
    private static Optional<ScaleAdvice> advise(long hoursEach, double missionTime, PhaseLimits second) {
        Problem problem = LimitedSystems.series(List.of(2 * hoursEach), PhaseLimits.NONE, second);
        return ScaleAdvice.of(problem.withMissionTime(missionTime), new long[] {hoursEach, hoursEach});
    }

    @Test
    void anOrdinaryReliabilityNeedsNone() {
        assertEquals(Optional.empty(), advise(300, 10, PhaseLimits.NONE));
    }

    /** 0.105·e² is 0.779, and 200·ln(200 / 0.105) is 1,510. */
    @Test
    void nearZero() {
        assertEquals(
                List.of(
                        "The reliability is near 0 because it is the chance of running for 200 hours, the mission time, with no failure at all, and the modules are still expected to fail about 27 times in that time.",
                        "With a mission time of 0.77 hours (46 minutes), this plan has a reliability of 0.9.",
                        "It takes a budget of about 1,600 hours to reach a reliability of 0.9 over 200 hours."),
                advise(200, 200, PhaseLimits.NONE).orElseThrow().sentences());
    }

    /** 0.01005·e^20 is 4.87 million, and 200·ln(1 / 0.01005) is 920.03. */
    @Test
    void nearOne() {
        ScaleAdvice advice = advise(2000, 1, PhaseLimits.NONE).orElseThrow();
        assertEquals(4.8e6, advice.missionTime().orElseThrow());
        assertEquals(930, advice.budget().orElseThrow());
    }

    @Test
    void noBudgetHelpsAModuleWhoseLastPhaseIsOver() {
        ScaleAdvice advice = advise(0, 200, new PhaseLimits(0, -1, Map.of())).orElseThrow();
        assertTrue(advice.budget().isEmpty());
        assertTrue(advice.sentences().getLast().startsWith("No budget reaches"));
    }
}
