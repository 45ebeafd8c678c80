package org.trda.bench.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.optimal.OptimalSolver;

/** The proven gap on seeded systems of each {@link Family}, under every goal, with and without a cost cap. */
public final class GapBenchmark implements Benchmark {
    /** Each size of system comes up four times. */
    private static final int SYSTEMS = 20;

    private static final double NO_CAP = Double.POSITIVE_INFINITY;

    /** Caps, as shares of the way from the least cost to that of the most reliable plan. */
    private static final double[] CAPS = {0.85, 0.6, 0.3};

    /** Targets allow this many times the risk of the most reliable plan. */
    private static final double TARGET_RISK = 3;

    private record Trial(double gap, double seconds) {}

    @Override
    public void run(Findings findings) throws NoPlanException {
        for (Family family : Family.values()) {
            List<Trial> trials = new ArrayList<>();
            for (int seed = 0; seed < SYSTEMS; seed++) {
                Problem problem = family.draw(seed);
                for (Goal goal : otherGoals(problem, solve(problem, trials).outcome(), seed)) {
                    solve(problem.withGoal(goal), trials);
                }
            }
            judge(findings, family, trials);
        }
    }

    /** The most reliable plan under each cap; the other three goals have a cap in every other pair of systems. */
    private static List<Goal> otherGoals(Problem problem, Outcome best, int seed) {
        double least = problem.evaluate(problem.leastHours()).cost();
        List<Goal> goals = new ArrayList<>();
        for (double share : CAPS) {
            goals.add(Goal.mostReliableWithin(least + share * (best.cost() - least)));
        }
        double cap = seed / 2 % 2 == 0 ? NO_CAP : goals.getFirst().costCap();
        double target = Math.exp(TARGET_RISK * best.logReliability());
        goals.add(new Goal(Goal.Objective.COST, target, cap));
        goals.add(new Goal(Goal.Objective.HOURS, target, cap));
        goals.add(new Goal(Goal.Objective.FAULTS, 0, cap));
        return goals;
    }

    private static Solution solve(Problem problem, List<Trial> trials) throws NoPlanException {
        long start = System.nanoTime();
        Solution solution = new OptimalSolver().solve(problem, SolverSettings.DEFAULT, Progress.NONE);
        trials.add(new Trial(gap(problem.goal(), solution), (System.nanoTime() - start) / 1e9));
        return solution;
    }

    /** As a share of what the goal makes least; of the risk where its target is out of reach. */
    static double gap(Goal goal, Solution solution) {
        OptionalDouble bound = solution.proof().objectiveBound();
        double value = bound.isPresent()
                ? goal.valueOf(solution.outcome())
                : solution.outcome().risk();
        return value > 0 ? 1 - bound.orElse(-solution.proof().logReliabilityBound()) / value : 0;
    }

    private static void judge(Findings findings, Family family, List<Trial> trials) {
        List<Double> gaps = trials.stream().map(Trial::gap).toList();
        List<Double> seconds = trials.stream().map(Trial::seconds).toList();
        double worst = Collections.max(gaps);
        findings.figure(
                "%s: median gap %.3f%%, %d of %d within 0.1%%; median %.3f s, slowest %.2f s",
                family.description,
                100 * Shots.median(gaps),
                within(gaps, 0.001),
                gaps.size(),
                Shots.median(seconds),
                Collections.max(seconds));
        if (family.isPlain()) {
            findings.target(
                    worst <= 2e-4, "%s: the worst gap is %.3f%% (at most 0.02%%)", family.description, 100 * worst);
        } else {
            long close = within(gaps, 0.01);
            findings.target(
                    close >= 0.95 * gaps.size() && worst <= 0.1,
                    "%s: %d of %d within 1%% (at least 95%%), the worst gap %.2f%% (at most 10%%)",
                    family.description,
                    close,
                    gaps.size(),
                    100 * worst);
        }
    }

    private static long within(List<Double> gaps, double limit) {
        return gaps.stream().filter(gap -> gap <= limit).count();
    }
}
