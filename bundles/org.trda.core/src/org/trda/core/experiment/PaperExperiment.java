package org.trda.core.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Phases;
import org.trda.core.problem.Problem;
import org.trda.core.solver.EvolutionSettings;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.evolution.EvolutionSolver;
import org.trda.core.solver.optimal.OptimalSolver;

/**
 * The paper's experiment: ten draws of its system, each planned in 1, 3, 5, 8 and 10 phases by both solvers.
 *
 * @param rows one for each number of phases
 * @param kindestLogBound no plan for {@link PaperSystem#kindest} has a higher ln R
 */
public record PaperExperiment(List<Row> rows, double kindestLogBound) {
    /** The number of draws in the paper. */
    public static final int DRAWS = 10;

    /** The means of the paper's Table 3. */
    private static final List<Published> TABLE_3 = List.of(
            new Published(1, new Means(0.692356, 54.34, 9508)),
            new Published(3, new Means(0.999983, 80.89, 9487)),
            new Published(5, new Means(0.999988, 83.87, 9463)),
            new Published(8, new Means(0.999999, 84.37, 9397)),
            new Published(10, new Means(0.999999, 83.90, 9373)));

    private record Published(int phases, Means means) {}

    /** Means over the draws. */
    public record Means(double reliability, double cost, double hours) {}

    /**
     * One draw, planned three ways.
     *
     * @param unbudgeted DE-TRDAA where every phase has the whole budget to itself
     */
    public record Draw(long seed, Solution evolution, Solution optimal, Solution unbudgeted) {}

    /** The results for one number of phases. */
    public record Row(int phases, Means published, List<Draw> draws) {
        public Means means(Function<Draw, Solution> way) {
            List<Outcome> outcomes =
                    draws.stream().map(way).map(Solution::outcome).toList();
            return new Means(
                    outcomes.stream().mapToDouble(Outcome::reliability).sum() / draws.size(),
                    outcomes.stream().mapToDouble(Outcome::cost).sum() / draws.size(),
                    outcomes.stream().mapToDouble(Outcome::hours).sum() / draws.size());
        }

        /** The mean of the draws' bounds, which no mean of their plans can exceed. */
        public double reliabilityBound() {
            return draws.stream()
                            .mapToDouble(draw -> Math.exp(draw.optimal.proof().logReliabilityBound()))
                            .sum()
                    / draws.size();
        }
    }

    public int draws() {
        return rows.getFirst().draws.size();
    }

    /** Runs this many draws from a seed on, with Pareto sets of up to this many plans. */
    public static PaperExperiment run(long firstSeed, int draws, int frontSize) {
        List<Row> rows = new ArrayList<>();
        for (Published published : TABLE_3) {
            rows.add(new Row(
                    published.phases,
                    published.means,
                    LongStream.range(firstSeed, firstSeed + draws)
                            .parallel()
                            .mapToObj(seed -> plan(seed, published.phases, frontSize))
                            .toList()));
        }
        Solution kindest = solve(new OptimalSolver(), PaperSystem.kindest(), SolverSettings.DEFAULT);
        return new PaperExperiment(rows, kindest.proof().logReliabilityBound());
    }

    private static Draw plan(long seed, int phases, int frontSize) {
        Problem problem = PaperSystem.draw(seed).withPhaseHours(Phases.even(PaperSystem.BUDGET, phases));
        Problem ample = problem.withPhaseHours(Collections.nCopies(phases, PaperSystem.BUDGET));
        SolverSettings settings = new SolverSettings(frontSize, EvolutionSettings.DEFAULT.withSeed(seed));
        return new Draw(
                seed,
                solve(new EvolutionSolver(), problem, settings),
                solve(new OptimalSolver(), problem, settings),
                solve(new EvolutionSolver(), ample, settings.withFrontSize(0)));
    }

    private static Solution solve(Solver solver, Problem problem, SolverSettings settings) {
        try {
            return solver.solve(problem, settings, Progress.NONE);
        } catch (NoPlanException e) {
            throw new IllegalStateException("The paper's system has no limits that could conflict", e);
        }
    }
}
