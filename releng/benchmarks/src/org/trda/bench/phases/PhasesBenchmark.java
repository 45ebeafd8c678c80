package org.trda.bench.phases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.trda.bench.Benchmark;
import org.trda.bench.Findings;
import org.trda.bench.solver.Family;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.Scraps;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.optimal.OptimalSolver;

/** The proven gap under windows and pins, on seeded systems of each kind and under every goal. */
public final class PhasesBenchmark implements Benchmark {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final double GOOD_GAP = 0.01;

    /** A cap lies this share of the way from the least cost to that of the plan with no cap. */
    private static final double CAP = 0.6;

    /** A target allows so many times the least risk. */
    private static final double TARGET = 1.5;

    /** @param share of its cases that must end within the good gap */
    private record Kind(String description, int systems, double share, IntFunction<Problem> draw) {}

    private record Trial(double gap, long scraps, double seconds) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("series, five growth models", 10, 1, seed -> Campaigns.inSeries(Family.MIXED.draw(seed))),
            new Kind("parallel groups, " + Family.PAPER.description, 10, 1, Family.PAPER::draw),
            new Kind("parallel groups, " + Family.WIDE.description, 10, 1, Family.WIDE::draw),
            new Kind("parallel groups, " + Family.REPLICAS.description, 10, 1, Family.REPLICAS::draw),
            new Kind("parallel groups, " + Family.MIXED.description, 10, 1, Family.MIXED::draw),
            new Kind(Family.VOTING.description, 5, 0.8, Family.VOTING::draw),
            new Kind(Family.NESTED.description, 5, 0.5, Family.NESTED::draw));

    @Override
    public void run(Findings findings) throws NoPlanException {
        for (Kind kind : KINDS) {
            List<Trial> trials = new ArrayList<>();
            for (int seed = 0; seed < kind.systems; seed++) {
                solveEveryGoal(Campaigns.limit(kind.draw.apply(seed), seed + 100L * KINDS.indexOf(kind)), trials);
            }
            report(findings, kind, trials);
        }
    }

    private static void solveEveryGoal(Problem problem, List<Trial> trials) throws NoPlanException {
        double least = problem.evaluate(problem.leastHours()).cost();
        for (Goal.Objective objective : List.of(Goal.Objective.RELIABILITY, Goal.Objective.FAULTS)) {
            Outcome best = solve(problem, new Goal(objective, 0, NONE), trials);
            solve(problem, new Goal(objective, 0, least + CAP * (best.cost() - least)), trials);
            if (objective == Goal.Objective.RELIABILITY) {
                double target = Math.max(Double.MIN_NORMAL, Math.exp(-TARGET * best.risk()));
                solve(problem, new Goal(Goal.Objective.COST, target, NONE), trials);
                solve(problem, new Goal(Goal.Objective.HOURS, target, NONE), trials);
            }
        }
    }

    private static Outcome solve(Problem problem, Goal goal, List<Trial> trials) throws NoPlanException {
        long start = System.nanoTime();
        Solution solution = new OptimalSolver().solve(problem.withGoal(goal), SolverSettings.DEFAULT, Progress.NONE);
        double seconds = (System.nanoTime() - start) / 1e9;
        Goal met = solution.shortfall().isPresent() ? goal.withoutTarget() : goal;
        double bound = solution.proof().objectiveBound().orElse(solution.proof().riskBound(met));
        double value = met.valueOf(solution.outcome());
        trials.add(new Trial(value > 0 ? 1 - bound / value : 0, scraps(solution.plan()), seconds));
        return solution.outcome();
    }

    /** A total that is itself so small is no fault of the phases. */
    private static long scraps(Plan plan) {
        long[] totals = plan.totals();
        long scraps = 0;
        for (long[] phase : plan.cells()) {
            for (int i = 0; i < totals.length; i++) {
                scraps += Scraps.isScrap(phase[i]) && phase[i] < totals[i] ? 1 : 0;
            }
        }
        return scraps;
    }

    private static void report(Findings findings, Kind kind, List<Trial> trials) {
        double[] gaps = trials.stream().mapToDouble(Trial::gap).sorted().toArray();
        double[] seconds = trials.stream().mapToDouble(Trial::seconds).sorted().toArray();
        long good = Arrays.stream(gaps).filter(gap -> gap <= GOOD_GAP).count();
        findings.figure(
                "%s: median gap %.3f%%, worst %.2f%%; median %.2f s, slowest %.1f s",
                kind.description,
                100 * gaps[gaps.length / 2],
                100 * gaps[gaps.length - 1],
                seconds[seconds.length / 2],
                seconds[seconds.length - 1]);
        findings.target(
                good >= kind.share * gaps.length,
                "%s: %d of %d within 1%%, where %.0f%% must be",
                kind.description,
                good,
                gaps.length,
                100 * kind.share);
        long scraps = trials.stream().mapToLong(Trial::scraps).sum();
        findings.target(
                scraps == 0, "%s: %d scraps of 1 to 3 hours, where there must be none", kind.description, scraps);
    }
}
