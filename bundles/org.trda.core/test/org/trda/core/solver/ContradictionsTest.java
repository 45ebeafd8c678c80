package org.trda.core.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trda.core.problem.PhaseLimits;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.LimitedSystems;

class ContradictionsTest {
    private static final List<Long> HOURS = List.of(100L, 200L, 300L);
    private static final PhaseLimits ANY = PhaseLimits.NONE;

    private static PhaseLimits window(int first, int last) {
        return new PhaseLimits(first, last, Map.of());
    }

    private static Problem needing(long least, long most, PhaseLimits... limits) {
        Problem problem = LimitedSystems.series(HOURS, limits);
        return problem.withModules(problem.modules().stream()
                .map(module -> module.withHours(least, most))
                .toList());
    }

    private static void assertRefused(String expected, Problem problem) {
        assertEquals(
                expected,
                assertThrows(NoPlanException.class, () -> Feasibility.smallestPlan(problem))
                        .getMessage());
    }

    @Test
    void aPinAgainstItsModulesLimits() {
        assertRefused(
                "Module \"A\" is pinned to 20 hours in \"Unit\", which is before its first phase. Remove the pin, or change its first phase.",
                needing(0, 900, window(1, 2).withPin(0, 20)));
        assertRefused(
                "Module \"A\" is pinned to 70 hours, but may have at most 60. Lower a pin, or raise its most hours.",
                needing(0, 60, ANY.withPin(0, 20).withPin(2, 50)));
        assertRefused(
                "Module \"A\" needs 40 hours to meet its lower limits, but all its phases are pinned, to 20 hours in all. Raise or remove a pin, or lower those limits.",
                needing(40, 900, window(1, 1).withPin(1, 20)));
    }

    @Test
    void leastHoursAfterTheLastPhase() {
        assertRefused(
                "Module \"A\" needs 40 hours to meet its lower limits, but cannot be tested in any open phase. Lower those limits, or change its first or last phase.",
                needing(40, 900, window(0, -1)));
    }

    @Test
    void pinsThatOverfillAPhaseOnlyWhereHoursAreLost() throws NoPlanException {
        Problem problem = needing(0, 900, ANY.withPin(1, 150), ANY, ANY.withPin(1, 100));
        assertEquals(
                250, problem.evaluate(Feasibility.smallestSchedule(problem)).hours());
        assertRefused(
                "The pins of modules \"A\" and \"C\" take 250 hours in \"System\", 50 more than the 200 available there. Lower a pin, or give that phase more hours or let unused hours carry over.",
                problem.withCarryOver(false));
    }

    @Test
    void leastHoursThatOverfillARunOfPhases() {
        assertRefused(
                "The least hours of modules \"A\" and \"B\" take 320 hours in the phases \"Unit\" to \"System\", 20 more than the 300 available there, and cannot move to another phase. Lower those limits, let these modules be tested in more phases, or give those phases more hours.",
                needing(160, 900, window(0, 1), window(1, 1), ANY));
    }
}
