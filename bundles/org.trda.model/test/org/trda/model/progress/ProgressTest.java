package org.trda.model.progress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trda.core.estimation.FailureLog;
import org.trda.core.estimation.Fit;
import org.trda.core.estimation.FitReport;
import org.trda.core.estimation.Prediction;
import org.trda.core.estimation.Stretch;
import org.trda.core.growth.Growth;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.planning.Allocator;

class ProgressTest {
    private static final FailureLog HALVING = new FailureLog(List.of(
            Stretch.counted(0, 10, 80),
            Stretch.counted(10, 20, 40),
            Stretch.counted(20, 30, 20),
            Stretch.counted(30, 40, 10)));

    private final SystemModel model = Models.newSystem("Synthetic");
    private final SoftwareModule first = Models.newModule("First");
    private final SoftwareModule second = Models.newModule("Second");

    @BeforeEach
    void plan() throws NoPlanException {
        model.getStructure().getMembers().addAll(List.of(first, second));
        PhaseEdits.setHours(model, List.of(400L, 400L, 400L));
        allocate();
    }

    private void allocate() throws NoPlanException {
        Allocator.allocate(model, 0, Progress.NONE).applyTo(model);
    }

    @Test
    void resultsCountOnlyWhileTheirPhaseIsClosed() throws InputException {
        Growth prior = Estimates.prior(first);
        Recording.record(first, 1, 200, 70);
        assertEquals(prior, Estimation.of(model).planningCurve(first));

        Recording.close(model, 1);
        assertTrue(Estimation.of(model).central(first).a() > 60);
        assertEquals(prior, Estimates.prior(first));
        assertTrue(Estimation.of(model).central(second).a() > 30, "An untested module learns from the other");

        Recording.reopen(model, 1);
        assertEquals(prior, Estimation.of(model).planningCurve(first));
        assertTrue(Recording.isRecorded(first, 1));
    }

    @Test
    void theFaultsInAllAreNeverFewerThanThoseFound() throws InputException {
        assertEquals(30, Estimation.of(model).faultsInAll(first));
        Recording.record(first, 1, 2_000, 120);
        Recording.close(model, 1);
        assertTrue(Estimation.of(model).central(first).a() >= 120);
        assertEquals(122, Estimation.of(model).faultsInAll(first), 2);
    }

    @Test
    void phasesCloseInOrderAndReopenTogether() throws InputException {
        assertThrows(InputException.class, () -> Recording.close(model, 2));
        Recording.close(model, 1);
        Recording.close(model, 2);
        assertEquals(OptionalInt.of(3), Recording.nextPhase(model));
        Recording.reopen(model, 1);
        assertFalse(model.getPhases().get(1).isClosed());
    }

    @Test
    void impossibleResultsAreRefused() {
        assertThrows(InputException.class, () -> Recording.record(first, 1, 0, 3));
        assertThrows(InputException.class, () -> Recording.record(first, 1, Double.NaN, 3));
        assertThrows(InputException.class, () -> Recording.record(first, 1, 10, -1));
        assertEquals(List.of(first, second), Recording.unrecorded(model, 1));
    }

    @Test
    void fillingAsPlannedKeepsWhatWasEntered() throws InputException {
        Recording.record(first, 1, 150, 9);
        Recording.fillAsPlanned(model, 1);
        assertEquals(150, Estimates.hoursInPhase(first, 1));
        assertEquals(Recording.plannedHours(second, 1), Estimates.hoursInPhase(second, 1));
    }

    @Test
    void phasesFollowTheHoursTestedBeforeThePlan() throws InputException {
        Recording.record(first, 1, 50, 2);
        Recording.close(model, 1);
        first.setHoursTested(100);
        Histories.attach(first, HALVING);
        assertEquals(
                Stretch.counted(30, 40, 10), Estimates.log(first).stretches().get(3));
        assertEquals(
                Stretch.counted(100, 150, 2), Estimates.log(first).stretches().get(4));
        first.setHoursTested(0);
        assertEquals(40, Estimates.hoursBeforePlan(first));
        assertEquals(90, Estimates.log(first).end());
    }

    @Test
    void anAdoptedFitDoesNotCountItsLogTwice() {
        Fit.Found fit = FitReport.of(HALVING).recommended().orElseThrow();
        Histories.attach(first, HALVING);
        Histories.adopt(first, fit.growth());
        Growth estimate = Estimation.of(model).planningCurve(first);
        first.setA(1_000);
        assertEquals(estimate, Estimation.of(model).planningCurve(first));
    }

    @Test
    void changesAreExplainedOnceThePlanIsMadeAnew() throws InputException, NoPlanException {
        Recording.record(first, 1, 200, 70);
        Recording.record(second, 1, 200, 8);
        Recording.close(model, 1);
        assertEquals(List.of(), PlanChanges.of(model));

        allocate();
        List<PlanChanges.Change> changes = PlanChanges.of(model);
        PlanChanges.Change gain = changes.stream()
                .filter(change -> change.module().equals("First"))
                .findFirst()
                .orElseThrow();
        assertEquals(2, changes.size());
        assertEquals(400, gain.hoursBefore(), 2);
        assertTrue(gain.hoursNow() > gain.hoursBefore());
        // The prior expects 30·(1 − 2^−2) failures.
        assertTrue(
                gain.reason().matches("70 failures in 200 hours, where 2[23] were expected.*more testing.*"),
                gain.reason());
    }

    @Test
    void theCurveRunsToTheEndOfThePlanInsideItsBand() {
        Histories.attach(first, HALVING);
        ModuleCurve curve = ModuleCurve.of(Estimation.of(model).forecast(first), ModuleCurve.plannedHours(first));
        ModuleCurve.Ray last = curve.fan().getLast();
        assertEquals(new ModuleCurve.Point(40, 150), curve.observed().getLast());
        assertEquals(150, curve.fitted().getLast().failures(), 1e-9);
        assertEquals(new Prediction(150, 150, 150), curve.fan().getFirst().failures());
        assertEquals(640, last.hours(), 2);
        assertTrue(last.failures().low() < last.lowerQuartile()
                && last.upperQuartile() < last.failures().high());
    }
}
