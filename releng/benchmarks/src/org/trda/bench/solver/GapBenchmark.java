package org.trda.bench.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.optimal.OptimalSolver;

/** The proven gap on seeded systems of each {@link Family}, with no cost cap and with three. */
public final class GapBenchmark implements Benchmark {
    /** Caps, as shares of the way from the least cost to that of the most reliable plan. */
    private static final double[] CAPS = {0.85, 0.6, 0.3};

    private final List<Double> gaps = new ArrayList<>();
    private final List<Double> seconds = new ArrayList<>();

    @Override
    public void run(Findings findings) throws NoPlanException {
        for (Family family : Family.values()) {
            gaps.clear();
            seconds.clear();
            for (int seed = 0; seed < (family.isSeriesOfParallel() ? 25 : 10); seed++) {
                Problem problem = family.draw(seed);
                double least = problem.evaluate(problem.leastHours()).cost();
                double most = solve(problem).outcome().cost();
                for (double share : CAPS) {
                    solve(problem.withGoal(Goal.mostReliableWithin(least + share * (most - least))));
                }
            }
            report(findings, family);
        }
    }

    private Solution solve(Problem problem) throws NoPlanException {
        long start = System.nanoTime();
        Solution solution = new OptimalSolver().solve(problem, SolverSettings.DEFAULT, Progress.NONE);
        seconds.add((System.nanoTime() - start) / 1e9);
        gaps.add(gap(solution));
        return solution;
    }

    /** Relative, in −ln R. */
    static double gap(Solution solution) {
        return 1 - solution.proof().logReliabilityBound() / solution.outcome().logReliability();
    }

    private void report(Findings findings, Family family) {
        double worst = Collections.max(gaps);
        findings.figure(
                "%s, %d cases: median gap %.3f%%, %d within 0.1%%, %d within 1%%, worst %.2f%%;"
                        + " median %.3f s, slowest %.2f s",
                family.description,
                gaps.size(),
                100 * Shots.median(gaps),
                gaps.stream().filter(gap -> gap <= 0.001).count(),
                gaps.stream().filter(gap -> gap <= 0.01).count(),
                100 * worst,
                Shots.median(seconds),
                Collections.max(seconds));
        if (family.isSeriesOfParallel()) {
            findings.target(worst <= 0.01, "the worst gap is at most 1%%");
        }
    }
}
