package org.trda.core.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.trda.core.growth.Growth;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.LimitedSystems;
import org.trda.core.solver.EvolutionSettings;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverSettings;
import org.trda.core.structure.Structure;
import org.trda.core.structure.TimeRule;

/** DE-TRDAA keeps windows, pins and lost hours under every goal. */
class PhaseLimitProperties {
    private static final SolverSettings QUICK =
            new SolverSettings(4, new EvolutionSettings(1, 8, 10, 0.5, 0.5, 0.99, EvolutionSettings.Strategy.BEST_2));

    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void itsPlanAndItsFrontKeepEveryLimit(@ForAll long seed, @ForAll Goal.Objective objective) throws NoPlanException {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = LimitedSystems.draw(random, random.nextInt(1, 7), 200);
        Outcome smallest;
        try {
            smallest = problem.evaluate(Feasibility.smallestSchedule(problem));
        } catch (NoPlanException contradiction) {
            return;
        }
        double cap = random.nextBoolean() ? Double.POSITIVE_INFINITY : smallest.cost() * random.nextDouble(1, 3);
        Problem asked = problem.withGoal(new Goal(objective, random.nextDouble(0.01, 0.9), cap));

        EvolutionRun run = EvolutionRun.of(asked, QUICK, Progress.NONE);

        List<Plan> plans = new ArrayList<>(List.of(run.plan()));
        run.front().forEach(point -> plans.add(point.plan(asked)));
        for (Plan plan : plans) {
            LimitedSystems.assertKeepsLimits(asked, plan);
            assertTrue(asked.evaluate(plan).cost() <= cap);
        }
    }

    /** Equal rates b leave w·a·e^(−bt) equal, so a weight of e² is worth 2/b hours. */
    @Test
    void itFindsTheFewestWeightedFaultsAndWhatAPinCosts() throws NoPlanException {
        ModuleSpec plain = ModuleSpec.of("m", Growth.goelOkumoto(50, 0.01), CostCurve.FREE);
        Problem problem = new Problem(
                new Structure.Series(List.of(new Structure.Leaf(0), new Structure.Leaf(1))),
                List.of(plain, plain.withImpact(Math.exp(2), 1)),
                1,
                TimeRule.SUM,
                List.of(600L),
                new Goal(Goal.Objective.FAULTS, 0, Double.POSITIVE_INFINITY));
        Problem pinned = problem.withModules(List.of(
                plain.withPhases(plain.phases().withPin(0, 500)),
                problem.modules().getLast()));

        Solution solution = new EvolutionSolver().solve(pinned, SolverSettings.DEFAULT, Progress.NONE);

        assertEquals(new Plan(new long[][] {{500, 100}}), solution.plan());
        assertEquals(100 * Math.exp(-2), solution.unpinned().orElseThrow().risk(), 0.01);
    }
}
