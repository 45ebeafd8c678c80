package org.trda.core.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.solver.EvolutionSettings;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.SolverSettings;
import org.trda.core.structure.Structure;
import org.trda.core.structure.Structure.Leaf;
import org.trda.core.structure.TimeRule;

class EvolutionTest {
    private static final ModuleSpec MODULE =
            ModuleSpec.of("m", Growth.goelOkumoto(30, 0.01), new CostCurve(3, 6, 4, 0, 0));

    /** One module in series with a parallel pair. */
    private static final Problem PROBLEM = new Problem(
            new Structure.Series(List.of(new Leaf(0), new Structure.Parallel(1, List.of(new Leaf(1), new Leaf(2))))),
            Collections.nCopies(3, MODULE),
            200,
            TimeRule.MAX,
            List.of(1000L),
            Goal.MOST_RELIABLE);

    private static PhaseSpace space(long... done) {
        return PhaseSpace.of(PROBLEM, new Plan(new long[2][3]), new long[][] {done}, 1, 1000);
    }

    private static PhaseEvolution evolution(long... done) {
        return new PhaseEvolution(space(done), EvolutionSettings.DEFAULT, new SplittableRandom(1));
    }

    @ParameterizedTest
    @CsvSource({"RAND_1, -44", "BEST_1, 55", "RAND_TO_BEST_1, 5.5", "RAND_2, 9545.5", "BEST_2, -354.5"})
    void mutationsFollowThePapersEquations(EvolutionSettings.Strategy strategy, double expected) {
        long[][] donors = {{1}, {10}, {100}, {1000}, {10_000}};
        assertEquals(expected, Mutation.mutant(strategy, 0.5, new long[] {100}, donors)[0]);
    }

    @Test
    void subsystemsDrawFromWhatEarlierOnesLeft() {
        PhaseEvolution evolution = evolution(0, 0, 0);
        double first = 0;
        for (int draw = 0; draw < 2000; draw++) {
            double[] hours = evolution.initialHours(true);
            assertTrue(hours[0] + Math.max(hours[1], hours[2]) <= 1000);
            first += hours[0] / 2000;
        }
        assertEquals(500, first, 25);
    }

    @Test
    void aReliableModuleStartsALaterPhaseWithNothing() {
        PhaseEvolution evolution = evolution(5000, 0, 0);
        assertEquals(0, evolution.initialHours(false)[0]);
        assertTrue(evolution.initialHours(true)[0] > 0);
    }

    @Test
    void childrenAreComplementaryAndKeepSubsystemsWhole() {
        PhaseEvolution evolution = evolution(0, 0, 0);
        for (int draw = 0; draw < 50; draw++) {
            double[][] children = evolution.cross(new long[] {1, 1, 1}, new double[] {2, 2, 2});
            assertEquals(3, children[0][0] + children[1][0]);
            assertEquals(3, children[0][1] + children[1][1]);
            assertEquals(children[0][1], children[0][2]);
        }
    }

    @Test
    void repairZeroesNegativesScalesAndRoundsDown() {
        assertArrayEquals(
                new long[] {333, 0, 666},
                space(0, 0, 0).repair(new double[] {1000, -5, 2000}).hours());
    }

    @Test
    void dominanceComesBeforeTheGoal() {
        Individual quick = new Individual(new long[0], new Outcome(-0.2, 9, 10));
        Individual dominant = new Individual(new long[0], new Outcome(-0.1, 8, 50));
        Individual cheap = new Individual(new long[0], new Outcome(-0.3, 1, 20));
        GoalOrder fewestHours = new GoalOrder(new Goal(Goal.Objective.HOURS, 0.5, 100));
        assertSame(cheap, fewestHours.select(List.of(quick, dominant, cheap)));
        assertSame(dominant, new GoalOrder(Goal.MOST_RELIABLE).select(List.of(quick, dominant, cheap)));
    }

    @Test
    void phasesAfterTheTargetIsMetSpendNothing() throws NoPlanException {
        Problem ample =
                PROBLEM.withPhaseHours(List.of(5000L, 5000L)).withGoal(new Goal(Goal.Objective.HOURS, 0.9, 1e9));
        Plan plan =
                EvolutionRun.of(ample, SolverSettings.DEFAULT, Progress.NONE).plan();
        assertArrayEquals(new long[3], plan.phase(1));
        assertEquals(0.9, ample.evaluate(plan).reliability(), 0.01);
    }

    @Test
    void cancellingStopsTheRun() {
        assertThrows(CancellationException.class, () -> EvolutionRun.of(PROBLEM, SolverSettings.DEFAULT, () -> true));
    }
}
