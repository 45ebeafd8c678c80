package org.trda.model.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.trda.model.Phase;
import org.trda.model.SoftwareModule;
import org.trda.model.SystemModel;
import org.trda.model.parameters.PhaseParameters;
import org.trda.model.validation.ModelValidator;

class ScheduleTest {
    private final SystemModel model = Models.newSystem("Synthetic");
    private final SoftwareModule module = Models.newModule("core");

    ScheduleTest() {
        model.getStructure().getMembers().add(module);
        PhaseEdits.setHours(model, List.of(100L, 100L, 100L));
        // A Monday. Each phase gets two weeks.
        PhaseParameters.FIRST_DAY.set(model, "2027-01-04");
    }

    private List<String> lastDays() {
        return model.getPhases().stream().map(Phase::getEndDate).toList();
    }

    private List<String> findings() {
        return ModelValidator.validate(model).stream()
                .map(finding -> finding.severity() + " " + finding.describe())
                .toList();
    }

    @Test
    void hoursFollowTestersAndTheCalendarUntilTheyAreTyped() {
        Phase first = model.getPhases().getFirst();
        PhaseParameters.TESTERS.set(first, 2.5);
        assertEquals(200, first.getHours());
        PhaseParameters.HOLIDAYS.set(model, "2027-01-06, 2027-01-09");
        assertEquals(180, first.getHours());
        PhaseParameters.HOURS_PER_DAY.set(model, 6.0);
        PhaseParameters.WORKING_DAYS.set(model, "all");
        assertEquals(2.5 * 6 * 12, first.getHours());
        PhaseParameters.LAST_DAY.set(first, "2027-01-05");
        assertEquals(30, first.getHours());

        PhaseParameters.HOURS.set(first, 77L);
        PhaseParameters.HOURS_PER_DAY.set(model, 8.0);
        assertNull(first.getTesters());
        assertEquals(77, first.getHours());
    }

    @Test
    void aClosedPhaseKeepsItsHours() {
        PhaseParameters.TESTERS.set(model.getPhases().getFirst(), 1.0);
        model.getPhases().getFirst().setClosed(true);
        PhaseParameters.HOURS_PER_DAY.set(model, 4.0);
        assertEquals(80, model.getPhases().getFirst().getHours());
    }

    @Test
    void anAddedPhaseLastsAsLongAndANewCountKeepsTheLastDay() {
        PhaseEdits.setHours(model, List.of(100L, 100L, 100L, 100L));
        assertEquals(List.of("2027-01-17", "2027-01-31", "2027-02-14", "2027-02-28"), lastDays());
        PhaseParameters.COUNT.set(model, 2);
        assertEquals(List.of("2027-01-29", "2027-02-28"), lastDays());
        PhaseParameters.FIRST_DAY.set(model, "");
        assertEquals(List.of("", ""), lastDays());
    }

    @Test
    void aRemovedPhaseTakesItsPinsAndMovesTheRestUp() {
        module.setFirstPhase(2);
        module.setLastPhase(3);
        Pins.set(module, 2, 20);
        Pins.set(module, 3, 30);

        PhaseEdits.remove(model, 1, 2);

        assertEquals(List.of(2, 2), List.of(module.getFirstPhase(), module.getLastPhase()));
        assertEquals(OptionalLong.of(30), Pins.hours(module, 2));
        assertEquals(1, Pins.count(model));
        assertEquals(List.of(), findings());
    }

    @Test
    void badDatesAreNamed() {
        PhaseParameters.LAST_DAY.set(model.getPhases().get(1), "2027-01-10");
        PhaseParameters.LAST_DAY.set(model.getPhases().get(2), "2027-02-30");
        PhaseParameters.HOLIDAYS.set(model, "Easter");
        assertEquals(
                List.of(
                        "ERROR system: A holiday must be a date such as 2027-03-31, but is \"Easter\".",
                        "ERROR phase 2: The last day, 2027-01-10, is before the phase's first day, 2027-01-18.",
                        "ERROR phase 3: The last day must be a date such as 2027-03-31, but is \"2027-02-30\"."),
                findings());
    }

    @Test
    void aMissingDateOnlyWarns() {
        PhaseParameters.LAST_DAY.set(model.getPhases().getLast(), "");
        assertEquals(List.of("WARNING phase 3: Dates and testers count once every phase has a last day."), findings());
        assertEquals(List.of(), Schedule.days(model));
    }

    @Test
    void aPinOutsideTheWindowIsAnError() {
        Pins.set(module, 1, 20);
        module.setFirstPhase(2);
        assertEquals(
                List.of("ERROR module \"core\": It is pinned to 20 hours in phase 1, but its first phase is 2."),
                findings());
    }
}
