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
    static final double TARGET = 0.01;

    private static final int SYSTEMS = 30;

    /** Caps, as shares of the way from the least cost to that of the most reliable plan. */
    private static final double[] CAPS = {0.85, 0.6, 0.3};

    private record Trial(double gap, double seconds) {}

    @Override
    public void run(Findings findings) throws NoPlanException {
        for (Family family : Family.values()) {
            List<Trial> uncapped = new ArrayList<>();
            List<Trial> capped = new ArrayList<>();
            for (int seed = 0; seed < SYSTEMS; seed++) {
                Problem problem = family.draw(seed);
                double least = problem.evaluate(problem.leastHours()).cost();
                double most = solve(problem, uncapped).outcome().cost();
                for (double share : CAPS) {
                    solve(problem.withGoal(Goal.mostReliableWithin(least + share * (most - least))), capped);
                }
            }
            findings.figure("%s", family.description);
            double worst = Math.max(report(findings, "no cap", uncapped), report(findings, "capped", capped));
            findings.target(
                    worst <= TARGET, "%s: the worst gap is %.2f%% (at most 1%%)", family.description, 100 * worst);
            if (family.gapLimit() > TARGET) {
                findings.target(
                        worst <= family.gapLimit(),
                        "%s: it has not got worse (at most %.0f%%)",
                        family.description,
                        100 * family.gapLimit());
            }
        }
    }

    private static Solution solve(Problem problem, List<Trial> trials) throws NoPlanException {
        long start = System.nanoTime();
        Solution solution = new OptimalSolver().solve(problem, SolverSettings.DEFAULT, Progress.NONE);
        trials.add(new Trial(gap(solution), (System.nanoTime() - start) / 1e9));
        return solution;
    }

    /** Relative, in −ln R. */
    static double gap(Solution solution) {
        return 1 - solution.proof().logReliabilityBound() / solution.outcome().logReliability();
    }

    /** Returns the worst gap. */
    private static double report(Findings findings, String kind, List<Trial> trials) {
        List<Double> gaps = trials.stream().map(Trial::gap).toList();
        List<Double> seconds = trials.stream().map(Trial::seconds).toList();
        findings.figure(
                "  %s: median gap %.3f%%, %d of %d within 1%%, worst %.2f%%; median %.3f s, slowest %.2f s",
                kind,
                100 * Shots.median(gaps),
                gaps.stream().filter(gap -> gap <= 0.01).count(),
                gaps.size(),
                100 * Collections.max(gaps),
                Shots.median(seconds),
                Collections.max(seconds));
        return Collections.max(gaps);
    }
}
