package org.trda.model.progress;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trda.core.estimation.Forecast;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.planning.Allocator;
import org.trda.model.planning.Problems;

/** Two modules with equal guesses, of which one is well known. */
class ConfidenceTest {
    private final SystemModel model = Models.newSystem("Synthetic");
    private final SoftwareModule known = Models.newModule("Known");
    private final SoftwareModule vague = Models.newModule("Vague");

    @BeforeEach
    void askForConfidence() {
        known.setUncertainty(0.1);
        model.getStructure().getMembers().addAll(List.of(known, vague));
        PhaseEdits.setHours(model, List.of(20_000L));
        model.setConfidence(0.9);
    }

    private Solution allocate() throws NoPlanException {
        return Allocator.allocate(model, 0, Progress.NONE).solution();
    }

    private Forecast forecast(long... totals) {
        return Forecasts.of(model, Problems.of(model), totals);
    }

    private void seek(ObjectiveKind objective) {
        model.setObjective(objective);
        model.setTargetReliability(0.9);
    }

    @Test
    void noShareOfClearlyFewerHoursReachesTheTargetWithThatChance() throws NoPlanException {
        seek(ObjectiveKind.HOURS);
        Solution solution = allocate();
        assertTrue(solution.shortfall().isEmpty());
        assertEquals(0.904, forecast(solution.plan().totals()).chanceOfTarget().orElseThrow(), 0.005);
        long fewer = Math.round(0.97 * solution.outcome().hours());
        for (long own = fewer / 10; own < fewer / 2; own += fewer / 25) {
            assertTrue(forecast(own, fewer - own).chanceOfTarget().orElseThrow() < 0.9);
        }
    }

    @Test
    void theCheapestPlanReachesItToo() throws NoPlanException {
        seek(ObjectiveKind.COST);
        known.setHourlyRate(10);
        vague.setHourlyRate(1);
        Solution cheapest = allocate();
        assertEquals(0.904, forecast(cheapest.plan().totals()).chanceOfTarget().orElseThrow(), 0.005);
        seek(ObjectiveKind.HOURS);
        assertTrue(cheapest.outcome().cost() < allocate().outcome().cost());
    }

    @Test
    void aBudgetThatIsTooSmallForTheChanceIsAShortfall() throws NoPlanException {
        seek(ObjectiveKind.HOURS);
        long needed = allocate().outcome().hours();
        PhaseEdits.setHours(model, List.of(needed * 3 / 4));
        assertEquals(
                needed / 4.0, allocate().shortfall().orElseThrow().extraHours().orElseThrow(), 0.02 * needed);
    }

    @Test
    void withoutATargetTheAssuredResultIsNearlyTheBestOfAnyShare() throws NoPlanException {
        PhaseEdits.setHours(model, List.of(3_000L));
        for (ObjectiveKind objective : List.of(ObjectiveKind.RELIABILITY, ObjectiveKind.FAULTS)) {
            model.setObjective(objective);
            long[] totals = allocate().plan().totals();
            assertTrue(totals[1] > 1.3 * totals[0]);
            Forecast.Assured reached = forecast(totals).assured().orElseThrow();
            for (long own = 600; own <= 1_500; own += 150) {
                Forecast.Assured other = forecast(own, 3_000 - own).assured().orElseThrow();
                assertTrue(
                        objective == ObjectiveKind.FAULTS
                                ? reached.weightedFaultsLeft() <= other.weightedFaultsLeft() + 1
                                : -reached.logReliability() <= -1.05 * other.logReliability());
            }
        }
    }

    @Test
    void theCostCapHoldsOnTheEstimatesThemselves() throws NoPlanException {
        PhaseEdits.setHours(model, List.of(3_000L));
        for (SoftwareModule module : List.of(known, vague)) {
            module.setX(10.0);
            module.setY(6.0);
            module.setZ(4.0);
        }
        model.setCostCap(100.0);
        assertTrue(allocate().outcome().cost() <= 100);
    }

    @Test
    void certainModulesNeedNoMargin() throws NoPlanException {
        seek(ObjectiveKind.HOURS);
        known.setUncertainty(0);
        vague.setUncertainty(0);
        long[] confident = allocate().plan().totals();
        model.setConfidence(null);
        assertArrayEquals(allocate().plan().totals(), confident);
    }
}
