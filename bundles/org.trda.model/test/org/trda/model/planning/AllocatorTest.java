package org.trda.model.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.TradeOff;
import org.trda.model.Observation;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TrdaFactory;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;

class AllocatorTest {
    private final SystemModel model = Models.newSystem("twins");
    private final SoftwareModule first = add("first");
    private final SoftwareModule second = add("second");

    AllocatorTest() {
        PhaseEdits.setHours(model, List.of(400L, 400L, 400L));
    }

    private SoftwareModule add(String name) {
        SoftwareModule module = Models.newModule(name);
        module.setB(0.01);
        module.setHourlyRate(2);
        module.setUncertainty(0);
        model.getStructure().getMembers().add(module);
        return module;
    }

    private PlanView allocate() throws NoPlanException {
        Allocator.allocate(model, 0, Progress.NONE).applyTo(model);
        return PlanView.of(model).orElseThrow();
    }

    private void closeFirstPhase(double firstHours, double secondHours) {
        for (SoftwareModule module : List.of(first, second)) {
            Observation observation = TrdaFactory.eINSTANCE.createObservation();
            observation.setPhase(1);
            observation.setHours(module == first ? firstHours : secondHours);
            module.getObservations().add(observation);
        }
        model.getPhases().getFirst().setClosed(true);
    }

    @Test
    void twinsShareTheHoursAndMatchTheClosedForm() throws NoPlanException {
        PlanView plan = allocate();
        assertEquals(List.of(200L, 200L, 200L), first.getPlannedHours());
        assertEquals(-120 * Math.exp(-2), plan.phases().getFirst().logReliability(), 1e-12);
        assertEquals(-120 * Math.exp(-6), plan.logReliability(), 1e-12);
        assertEquals("Expect a reliability of 0.7427 after 1,200 test hours.", plan.summary());
    }

    @Test
    void unusedHoursAreCarriedAndTheClosedPhaseKeepsItsPlan() throws NoPlanException {
        allocate();
        closeFirstPhase(200, 99.5);
        assertTrue(InputDigest.isOutOfDate(model));
        assertEquals(List.of(500L, 400L), Problems.of(model).phaseHours());
        PlanView plan = allocate();
        assertEquals(200, second.getPlannedHours().getFirst());
        assertEquals(List.of(200L, 200L, 200L), second.getPreviousHours());
        assertEquals(99.5, plan.modules().getLast().hours().getFirst());
        assertEquals(600, plan.modules().getLast().totalHours(), 1);
        assertEquals(599, plan.phases().getFirst().cost(), 1e-9);
        assertEquals(2 * 1199.5, plan.cost(), 1e-9);
    }

    @Test
    void overspentHoursComeOffTheNextPhasesInOrder() {
        closeFirstPhase(600, 300);
        assertEquals(List.of(0L, 300L), Problems.of(model).phaseHours());
    }

    @Test
    void limitsCountWhatClosedPhasesSpent() {
        first.setMinHours(250);
        second.setMaxHours(80L);
        closeFirstPhase(200, 100);
        assertEquals(50, Problems.of(model).modules().getFirst().minHours());
        assertEquals(0, Problems.of(model).modules().getLast().maxHours());
    }

    @Test
    void onlyInputsThatBearOnThePlanOutdateIt() throws NoPlanException {
        allocate();
        first.setName("renamed");
        model.setSeed(9);
        model.setTargetReliability(0.5);
        assertFalse(InputDigest.isOutOfDate(model));
        first.setA(31);
        assertTrue(PlanView.of(model).orElseThrow().proof().isEmpty());
        first.setA(30);
        assertFalse(InputDigest.isOutOfDate(model));
        first.getPlannedHours().set(0, 1L);
        assertTrue(InputDigest.isOutOfDate(model));
    }

    @Test
    void editsMadeWhileSolvingSurvive() throws NoPlanException {
        AllocationResult result = Allocator.allocate(Models.snapshot(model), 0, Progress.NONE);
        second.setA(99);
        SoftwareModule added = add("third");
        result.applyTo(model);
        assertEquals(99, second.getA());
        assertEquals(3, second.getPlannedHours().size());
        assertEquals(List.of(), added.getPlannedHours());
        assertTrue(PlanView.of(model).orElseThrow().outOfDate());
    }

    @Test
    void anAdoptedPlanSetsTheCapToItsCost() throws NoPlanException {
        long[] totals = {500, 500};
        Allocator.adopt(model, new TradeOff(totals, Problems.of(model).evaluate(totals)), Progress.NONE)
                .applyTo(model);
        PlanView plan = PlanView.of(model).orElseThrow();
        assertEquals(2000, model.getCostCap());
        assertEquals(200, plan.hoursLeft());
        assertFalse(plan.outOfDate());
    }

    @Test
    void thereIsNothingToPlanOnceEveryPhaseIsClosed() throws NoPlanException {
        allocate();
        model.getPhases().forEach(phase -> phase.setClosed(true));
        assertEquals(0, PlanView.of(model).orElseThrow().hours());
        assertThrows(NoPlanException.class, this::allocate);
    }
}
