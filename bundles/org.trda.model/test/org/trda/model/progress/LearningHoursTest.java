package org.trda.model.progress;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.optimal.OptimalSolver;
import org.trda.core.text.InputException;
import org.trda.model.GroupKind;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TimeRuleKind;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.planning.AllocationResult;
import org.trda.model.planning.Allocator;
import org.trda.model.planning.Problems;

/** A pair whose spare looks too slow to be worth testing. A fifth of the spare's faults takes 100·ln(1.25) hours. */
class LearningHoursTest {
    private static final long TO_LEARN = 23;

    private final SystemModel model = Models.newSystem("Synthetic");
    private final SoftwareModule main = Models.newModule("Main");
    private final SoftwareModule spare = Models.newModule("Spare");

    @BeforeEach
    void buildThePair() {
        main.setB(0.012);
        spare.setA(300);
        spare.setB(0.01);
        model.getStructure().setKind(GroupKind.PARALLEL);
        model.getStructure().getMembers().addAll(List.of(main, spare));
        model.setTimeRule(TimeRuleKind.SUM);
        PhaseEdits.setHours(model, List.of(200L, 200L, 200L));
    }

    private Solution allocate() throws NoPlanException {
        AllocationResult result = Allocator.allocate(model, 0, Progress.NONE);
        result.applyTo(model);
        return result.solution();
    }

    private Solution optimum() throws NoPlanException {
        return new OptimalSolver().solve(Problems.of(model), SolverSettings.DEFAULT, Progress.NONE);
    }

    private void finishPhase(int phase) throws InputException {
        Recording.record(main, phase, 200, phase == 1 ? 27 : 3);
        Recording.close(model, phase);
    }

    @Test
    void theFirstPlanIsTheOptimumAndNamesWhatItLeavesUntested() throws NoPlanException {
        Solution first = allocate();
        assertArrayEquals(new long[] {600, 0}, first.plan().totals());
        assertTrue(first.notes().toString().contains("Spare"), first.notes().toString());
    }

    @Test
    void aSmallTotalComesInTheFirstPhase() throws NoPlanException {
        spare.setMinHours(TO_LEARN);
        assertEquals(List.of(), allocate().notes());
        assertEquals(List.of(TO_LEARN, 0L, 0L), spare.getPlannedHours());
        assertEquals(List.of(200 - TO_LEARN, 200L, 200L), main.getPlannedHours());
    }

    @Test
    void replanningTestsTheUnknownModuleAndKeepsTheBoundOfTheOptimum() throws NoPlanException, InputException {
        finishPhase(1);
        Solution optimum = optimum();
        Solution learning = allocate();
        assertEquals(0, optimum.plan().totals()[1]);
        // A tenth of its faults, by a rate that the main module has hardly moved.
        assertEquals(100 * Math.log(1 / 0.9), learning.plan().hours(1, 0), 2);
        assertEquals(optimum.proof(), learning.proof());
        assertEquals(Problems.of(model).evaluate(learning.plan()), learning.outcome());
        assertEquals(400, learning.outcome().hours());
    }

    @Test
    void noHoursGoToLearningInTheLastPhaseOrOnACertainModule() throws NoPlanException, InputException {
        finishPhase(1);
        spare.setUncertainty(0);
        assertEquals(0, allocate().plan().totals()[1]);
        spare.setUncertainty(0.7);
        finishPhase(2);
        assertEquals(0, allocate().plan().totals()[1]);
    }

    @Test
    void learningNeverCostsTheTarget() throws NoPlanException, InputException {
        finishPhase(1);
        model.setTargetReliability(0.9999 * optimum().outcome().reliability());
        model.setObjective(ObjectiveKind.HOURS);
        assertTrue(allocate().outcome().reliability() >= model.getTargetReliability());
    }
}
