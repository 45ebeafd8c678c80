package org.trda.core.solver.evolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trda.core.growth.Growth;
import org.trda.core.growth.GrowthModels;
import org.trda.core.problem.CostCurve;
import org.trda.core.problem.Goal;
import org.trda.core.problem.ModuleSpec;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.solver.EvolutionSettings;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverSettings;
import org.trda.core.structure.RandomStructures;
import org.trda.core.structure.TimeRule;

class EvolutionProperties {
    @Property(seed = "2", tries = 150)
    void plansKeepEveryLimitAndStayUnderTheBound(@ForAll long seed, @ForAll EvolutionSettings.Strategy strategy)
            throws NoPlanException {
        Problem problem = randomProblem(new SplittableRandom(seed));
        Assume.that(problem.evaluate(problem.leastHours()).hours() <= problem.budget());
        SolverSettings settings = new SolverSettings(5, new EvolutionSettings(seed, 8, 12, 0.5, 0.5, 0.9, strategy));
        Solution solution = new EvolutionSolver().solve(problem, settings, Progress.NONE);

        long left = 0;
        for (int phase = 0; phase < problem.phaseHours().size(); phase++) {
            left += problem.phaseHours().get(phase)
                    - problem.timeRule()
                            .hours(problem.structure(), solution.plan().phase(phase));
            assertTrue(left >= 0, "phase " + phase + " overspends");
        }
        long[] totals = solution.plan().totals();
        for (int i = 0; i < totals.length; i++) {
            ModuleSpec module = problem.modules().get(i);
            assertTrue(totals[i] >= module.minHours() && totals[i] <= module.maxHours());
        }
        Outcome outcome = solution.outcome();
        assertTrue(outcome.cost() <= problem.goal().costCap());
        assertTrue(outcome.logReliability() <= solution.proof().logReliabilityBound());
        assertEquals(problem.goal().isMetBy(outcome), solution.shortfall().isEmpty());
        solution.front()
                .forEach(one -> solution.front()
                        .forEach(other -> assertFalse(one.outcome().dominates(other.outcome()))));
        assertEquals(
                solution.plan(),
                EvolutionRun.of(problem, settings, Progress.NONE).plan());
    }

    private static Problem randomProblem(SplittableRandom random) {
        List<ModuleSpec> modules = new ArrayList<>();
        for (int left = random.nextInt(1, 7); left > 0; left--) {
            Growth growth = new Growth(
                    GrowthModels.ALL.get(random.nextInt(GrowthModels.ALL.size())),
                    random.nextDouble(0.1, 3),
                    random.nextDouble(0.005, 0.05),
                    random.nextDouble(0.6, 3));
            long least = random.nextInt(3) == 0 ? random.nextInt(60) : 0;
            long most = random.nextInt(3) == 0 ? least + random.nextInt(200) : ModuleSpec.UNLIMITED;
            modules.add(new ModuleSpec(
                    "m" + left, growth, new CostCurve(3, 6, 4, 0.01, 0), random.nextInt(20), least, most, 0));
        }
        Problem free = new Problem(
                RandomStructures.nested(random, modules.size()),
                modules,
                200,
                TimeRule.values()[random.nextInt(2)],
                random.longs(random.nextInt(1, 5), 0, 400).boxed().toList(),
                Goal.MOST_RELIABLE);
        double cap = random.nextBoolean()
                ? Double.POSITIVE_INFINITY
                : free.evaluate(free.leastHours()).cost() + random.nextDouble(20);
        return free.withGoal(new Goal(Goal.Objective.values()[random.nextInt(3)], random.nextDouble(0.05, 0.95), cap));
    }
}
