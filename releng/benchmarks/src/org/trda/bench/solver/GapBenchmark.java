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
import org.trda.core.structure.Structure;

/** The proven gap on seeded systems of each {@link Family}, under every goal, with and without a cost cap. */
public final class GapBenchmark implements Benchmark {
    /** For a plain family. Each size of system then comes up four times; the others, being slower, get half as many. */
    private static final int SYSTEMS = 20;

    /** Every plan is to be this near the best known. */
    private static final double CLOSE = 0.001;

    /** Limits against getting worse, for a family that misses its target. */
    private static final double PLAIN_LIMIT = 0.0015;

    private static final double LIMIT = 0.15;

    private static final double NO_CAP = Double.POSITIVE_INFINITY;

    /** Caps, as shares of the way from the least cost to that of the most reliable plan. */
    private static final double[] CAPS = {0.85, 0.6, 0.3};

    /** Targets allow this many times the risk of the most reliable plan. */
    private static final double TARGET_RISK = 3;

    /** @param shortOfRival by what share a second search did better, where the proof leaves that open */
    private record Trial(double gap, double shortOfRival, double seconds) {}

    @Override
    public void run(Findings findings) throws NoPlanException {
        for (Family family : Family.values()) {
            List<Trial> trials = new ArrayList<>();
            for (int seed = 0; seed < (family.isPlain() ? SYSTEMS : SYSTEMS / 2); seed++) {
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
        double seconds = (System.nanoTime() - start) / 1e9;
        double gap = gap(problem.goal(), solution);
        trials.add(new Trial(gap, gap <= CLOSE ? 0 : shortOfRival(problem, solution), seconds));
        return solution;
    }

    /** The rival solves the system with every group's members in reverse order, which sends its search another way. */
    private static double shortOfRival(Problem problem, Solution solution) throws NoPlanException {
        Structure reversed = reversed(problem.structure(), problem.modules().size());
        Problem mirror = new Problem(
                reversed,
                problem.modules().reversed(),
                problem.missionTime(),
                problem.timeRule(),
                problem.phaseHours(),
                problem.goal());
        Outcome rival = new OptimalSolver()
                .solve(mirror, SolverSettings.DEFAULT, Progress.NONE)
                .outcome();
        Goal goal =
                problem.goal().isMetBy(rival) ? problem.goal() : problem.goal().withoutTarget();
        return goal.isMetBy(solution.outcome()) ? goal.valueOf(solution.outcome()) / goal.valueOf(rival) - 1 : 1;
    }

    private static Structure reversed(Structure block, int modules) {
        List<Structure> members = block.members().reversed().stream()
                .map(member -> reversed(member, modules))
                .toList();
        if (block instanceof Structure.Leaf leaf) {
            return new Structure.Leaf(modules - 1 - leaf.module());
        }
        return block instanceof Structure.Parallel group
                ? new Structure.Parallel(group.needed(), members)
                : new Structure.Series(members);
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
                within(gaps, CLOSE),
                gaps.size(),
                Shots.median(seconds),
                Collections.max(seconds));
        double limit = family.isPlain() ? PLAIN_LIMIT : LIMIT;
        findings.target(
                worst <= limit,
                "%s: the worst gap has not got worse (at most %.2f%%)",
                family.description,
                100 * limit);
        if (family.isPlain()) {
            findings.target(
                    worst <= 2e-4, "%s: the worst gap is %.3f%% (at most 0.02%%)", family.description, 100 * worst);
        } else {
            double beaten =
                    trials.stream().mapToDouble(Trial::shortOfRival).max().orElseThrow();
            findings.target(
                    beaten <= CLOSE,
                    "%s: a second search beats no plan by more than %.3f%% (at most 0.1%%)",
                    family.description,
                    100 * beaten);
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
