package org.trda.model.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trda.core.estimation.Forecast;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.text.InputException;
import org.trda.model.EffortKind;
import org.trda.model.GroupKind;
import org.trda.model.ObjectiveKind;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.TimeRuleKind;
import org.trda.model.editing.Models;
import org.trda.model.editing.PhaseEdits;
import org.trda.model.editing.Pins;
import org.trda.model.editing.StructureEdits;
import org.trda.model.parameters.PhaseParameters;
import org.trda.model.progress.Recording;

/** Two synthetic Goel-Okumoto modules of 80 and 20 faults, of which every 100 hours find half. */
class PlanViewTest {
    private final SystemModel model = Models.newSystem("Synthetic");
    private final SoftwareModule large = add("large", 80, 3);
    private final SoftwareModule small = add("small", 20, 1);

    PlanViewTest() {
        PhaseEdits.setHours(model, List.of(200L, 200L));
        model.setObjective(ObjectiveKind.FAULTS);
    }

    private SoftwareModule add(String name, double faults, double size) {
        SoftwareModule module = Models.newModule(name);
        module.setA(faults);
        module.setSize(size);
        model.getStructure().getMembers().add(module);
        return module;
    }

    private PlanView allocate() throws NoPlanException {
        Allocator.allocate(model, 0, Progress.NONE).applyTo(model);
        return PlanView.of(model).orElseThrow();
    }

    /** The plan as if a solver had proven no more than this share of its faults left. */
    private String proofWithBound(double share) throws NoPlanException {
        double left = allocate().faults().weightedLeft();
        model.getAllocation().setObjectiveBound(share * left);
        model.getAllocation().setInputDigest(InputDigest.of(model));
        return PlanView.of(model).orElseThrow().boundSentence().orElseThrow();
    }

    private static void assertSays(String words, Object text) {
        assertTrue(text.toString().contains(words), text.toString());
    }

    @Test
    void faultsStandBesideBothSplits() throws NoPlanException {
        small.setSize(3.0);
        large.setSize(1.0);
        PlanView plan = allocate();

        // 300 and 100 hours leave 10 each; 200 each leave 20 and 5; 100 and 300 leave 40 and 2.5.
        assertEquals(20, plan.faults().left(), 1e-9);
        assertEquals(80, plan.faults().found(), 1e-9);
        assertEquals(100, plan.faults().leftAfter(0) + plan.faults().byPhase().getFirst(), 1e-9);
        assertEquals(
                "If the estimates hold, it leaves 20.0 faults, an even split of the same hours 25.0, and a split by size 42.5.",
                plan.details().get(1));
        assertTrue(
                plan.summary()
                        .matches(
                                "Expect 400 test hours to find about \\d+ faults and leave about \\d+ \\(90% range: \\S+ to \\d+\\)\\."),
                plan.summary());
        assertEquals(List.of(), plan.cautions());
        assertFalse(
                PlanColumns.of(plan).stream().anyMatch(column -> column.title().equals("Reliability")));
    }

    @Test
    void aClosedPhaseShowsTheFailuresThatItFound() throws Exception {
        Recording.record(large, 1, 150, 47);
        Recording.close(model, 1);
        FaultCount faults = allocate().faults();
        assertEquals(List.of(47.0, faults.found()), faults.byPhase());
    }

    /** Over one hour, the 25 and the 20 faults left give reliabilities of 2^−0.25 and 2^−0.2. */
    @Test
    void whereATargetIsMissedPinsCostReliabilityOrTheTargetItself() throws NoPlanException {
        Pins.set(small, 1, 100);
        Pins.set(small, 2, 100);
        model.setMissionTime(1);
        model.setObjective(ObjectiveKind.HOURS);
        model.setTargetReliability(0.86);
        assertEquals(
                Optional.of("The 2 pins cost the target, which is in reach without them."),
                allocate().pinsSentence());
        model.setTargetReliability(0.99);
        assertEquals(
                Optional.of("The 2 pins cost reliability: 0.8409, against 0.8706 without them."),
                allocate().pinsSentence());
    }

    @Test
    void pinsAreKeptAndPriced() throws NoPlanException {
        Pins.set(small, 1, 100);
        Pins.set(small, 2, 100);
        PlanView plan = allocate();
        assertEquals(List.of(100.0, 100.0), plan.modules().getLast().hours());
        assertEquals(
                Optional.of("The 2 pins cost 5 faults: 25.0 are left, against 20.0 without them."),
                plan.pinsSentence());
        assertEquals(
                "*100",
                PlanColumns.of(plan).getFirst().marked(plan.modules().getLast()).text());
    }

    @Test
    void windowsAndPinsCountFromTheFirstOpenPhase() throws InputException {
        PhaseEdits.setHours(model, List.of(200L, 200L, 200L));
        large.setFirstPhase(3);
        small.setLastPhase(1);
        Pins.set(small, 1, 10);
        Pins.set(large, 3, 50);
        Recording.close(model, 1);
        assertEquals(
                List.of(new PhaseLimits(1, Integer.MAX_VALUE, Map.of(1, 50L)), new PhaseLimits(0, -1, Map.of())),
                Problems.of(model).modules().stream().map(ModuleSpec::phases).toList());
    }

    @Test
    void withoutCarryOverUnusedHoursAreLostAndOverspentOnesOwed() throws InputException {
        model.setCarryOver(false);
        Recording.record(large, 1, 150, 9);
        Recording.close(model, 1);
        assertEquals(List.of(200L), Problems.of(model).phaseHours());
        Recording.record(large, 1, 230, 9);
        assertEquals(List.of(170L), Problems.of(model).phaseHours());
    }

    @Test
    void anAbsurdReliabilityGivesWayToFaultsAndAdvice() throws NoPlanException {
        model.setObjective(ObjectiveKind.RELIABILITY);
        PlanView plan = allocate();
        assertSays("to find about", plan.summary());
        assertSays("mission time", plan.cautions());

        PhaseEdits.setBudget(model, plan.advice().orElseThrow().budget().orElseThrow());
        assertEquals(0.91, Math.exp(allocate().logReliability()), 0.02);
    }

    @Test
    void aTargetIsNeverCalledMetAndAlwaysHasItsChance() throws NoPlanException {
        PhaseEdits.setBudget(model, 5000);
        model.setObjective(ObjectiveKind.HOURS);
        model.setTargetReliability(0.95);
        PlanView plan = allocate();
        double chance = plan.forecast().chanceOfTarget().orElseThrow();
        assertTrue(chance < 0.5 && plan.shortfall().isEmpty());
        assertSays("the chance of reaching the target 0.95 is " + Forecast.chanceText(chance), plan.summary());
        assertFalse((plan.summary() + plan.details()).matches(".*\\bmet\\b.*"));
        assertSays("could cut the hours by more than", plan.details().getFirst());
        assertSays("give a confidence", plan.details());
    }

    @Test
    void aGapSaysWhatItIsAShareOfAndAWideOneWhatToDo() throws NoPlanException {
        assertEquals(
                "Proven for the current estimates: no plan within 400 hours could cut the faults left by more than 0.51%.",
                proofWithBound(0.99499));
        assertSays("might cut the faults left by up to 38%", proofWithBound(0.625));
        assertSays("thorough effort", proofWithBound(1e-30));
        model.setEffort(EffortKind.THOROUGH);
        assertEquals(
                "Little is proven here: a much better plan is not ruled out, though there may be none.",
                proofWithBound(1e-30));
    }

    @Test
    void bothTotalsShowWhereModulesAreTestedSideBySide() throws NoPlanException {
        StructureEdits.group(List.of(large, small), GroupKind.PARALLEL, "pair");
        PlanView plan = allocate();
        assertSays("400 elapsed hours take 800 person-hours", plan.details());
        assertTrue(PlanColumns.totals(plan).contains(PlanTotal.PERSON_HOURS));
        assertEquals("800 person-hours", KeyFigures.of(plan).getLast().remark());
    }

    @Test
    void theLikelyDayOfCertainEstimatesIsThatOfTheClosedForm() throws NoPlanException {
        StructureEdits.delete(List.of(small));
        large.setUncertainty(0);
        model.setMissionTime(1);
        // ln R = -80 b e^(-bt) passes ln 0.9 after 239.6 hours: at 20 a day, on the twelfth working day.
        model.setTargetReliability(0.9);
        PhaseParameters.FIRST_DAY.set(model, "2027-01-04");
        PlanView plan = allocate();
        assertEquals(
                Optional.of(LocalDate.of(2027, 1, 19)),
                plan.dates().orElseThrow().likelyDay());
        assertEquals(2.5, plan.testers(0, 1));

        PhaseParameters.HOURS_PER_DAY.set(model, 4.0);
        assertFalse(InputDigest.isOutOfDate(model));
    }

    @Test
    void hoursToLearnFromAreNotBlamedOnTheSearch() throws Exception {
        model.setObjective(ObjectiveKind.RELIABILITY);
        model.setMissionTime(1);
        small.setA(400);
        small.setB(0.001);
        StructureEdits.group(List.of(large, small), GroupKind.PARALLEL, "pair");
        model.setTimeRule(TimeRuleKind.SUM);
        PhaseEdits.setHours(model, List.of(100L, 500L, 100L));
        Recording.record(large, 1, 100, 40);
        Recording.close(model, 1);

        PlanView plan = allocate();
        assertTrue(plan.gap().orElseThrow() > 0.02 && !plan.couldProveMore());
        assertSays("to test modules of which too little is known", plan.boundSentence());
    }
}
