package org.trda.core.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trda.core.growth.Growth;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

class ProblemTest {
    private static final ModuleSpec MODULE =
            new ModuleSpec("core", Growth.goelOkumoto(30, 0.01), new CostCurve(3, 6, 4, 2, 0), 100, 0, 900, 0.9);

    private static Problem alone(ModuleSpec module, long budget, Goal goal) {
        return new Problem(new Structure.Leaf(0), List.of(module), 200, TimeRule.MAX, List.of(budget), goal);
    }

    @Test
    void earlierHoursCountForReliabilityButNotForTheRate() {
        Outcome outcome = alone(MODULE, 1000, Goal.MOST_RELIABLE).evaluate(new long[] {500});
        double reliability = Math.exp(-30 * 0.01 * Math.exp(-6) * 200);
        assertEquals(reliability, outcome.reliability(), 1e-14);
        assertEquals(3 * Math.exp(6 * reliability - 4) + 1000, outcome.cost(), 1e-10);
    }

    @Test
    void leastHoursInvertTheGrowthCurve() {
        assertEquals((long) Math.ceil(100 * Math.log(60 / -Math.log(0.9)) - 100), MODULE.leastHours(200));
    }

    @Test
    void contradictoryLimitsAreNamed() {
        assertRefused(alone(MODULE, 500, Goal.MOST_RELIABLE), "35 more than the 500");
        assertRefused(alone(MODULE, 1000, Goal.mostReliableWithin(5)), "cost cap of 5");
        assertRefused(alone(MODULE.withMinHours(950), 1000, Goal.MOST_RELIABLE), "\"core\" needs 950");
    }

    private static void assertRefused(Problem problem, String words) {
        String message = assertThrows(NoPlanException.class, () -> Feasibility.smallestPlan(problem))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void theLastPhaseTakesTheRemainder() {
        assertEquals(List.of(3L, 3L, 5L), Phases.even(11, 3));
        assertEquals(List.of(0L, 0L, 2L), Phases.even(2, 3));
        assertEquals(List.of(25L, 76L), Phases.scaled(List.of(1L, 3L), 101));
    }
}
