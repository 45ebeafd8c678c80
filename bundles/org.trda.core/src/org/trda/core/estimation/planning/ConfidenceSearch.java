package org.trda.core.estimation.planning;

import java.util.List;
import java.util.Optional;
import org.trda.core.estimation.forecast.Forecaster;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.SolverSettings;

/**
 * Solves stand-in problems of rising caution, and judges each plan by the forecast. A stand-in sets how the hours are
 * shared. Where there is a target, a search on the stand-in's own target then sets how many there are.
 */
final class ConfidenceSearch {
    /** Each stand-in's modules turn out worse than all but this multiple of the chance that is allowed to fail. */
    private static final List<Double> CAUTIONS = List.of(1.0, 0.3, 3.0);

    /** Larger systems try the first stand-in alone, since each takes several solves. */
    private static final int MOST_MODULES_FOR_ALL = 300;

    private static final int MOST_SOLVES = 14;
    private static final int MOST_CAP_CUTS = 4;

    /** A plan may beat its target by this share of −ln R. */
    private static final double CLOSE = 0.01;

    /** The range of ln(−ln R) in which a target can be told from 0 and 1. */
    private static final double LOWEST = -32;

    private static final double HIGHEST = 6.5;

    /**
     * A plan and what it achieves in the plain problem.
     *
     * @param assuredRisk the risk that it keeps under with the confidence
     */
    record Candidate(Solution solution, Outcome outcome, double assuredRisk, boolean reachesTarget) {}

    private final Forecaster forecaster;
    private final Problem problem;
    private final double confidence;
    private final Solver solver;
    private final SolverSettings settings;
    private Candidate best;

    /** @param start a plan that keeps to the limits */
    ConfidenceSearch(Forecaster forecaster, double confidence, Solver solver, SolverSettings settings, Solution start) {
        this.forecaster = forecaster;
        this.confidence = confidence;
        this.solver = solver;
        this.settings = settings;
        problem = forecaster.problem();
        best = judge(start);
    }

    Candidate run() {
        int count = problem.modules().size() > MOST_MODULES_FOR_ALL ? 1 : CAUTIONS.size();
        for (int i = 0; i < count; i++) {
            double share = Math.max(0.5, 1 - CAUTIONS.get(i) * (1 - confidence));
            tryOn(CautiousCurves.of(problem, forecaster.posteriors(), share, totals()));
            forecaster.progress().reached((i + 1.0) / count);
        }
        // Costs that rise with reliability are right only on the estimates themselves.
        boolean costsMatter = problem.goal().hasCostCap() || problem.goal().objective() == Goal.Objective.COST;
        if (costsMatter && problem.goal().seeksTarget()) {
            tryOn(problem);
        }
        return best;
    }

    private long[] totals() {
        return best.solution().plan().totals();
    }

    private void tryOn(Problem standIn) {
        if (problem.goal().seeksTarget()) {
            searchTarget(standIn);
        } else {
            attempt(standIn);
        }
    }

    /** The secant method on x = ln(−ln target), kept inside the bracket that is known. */
    private void searchTarget(Problem standIn) {
        double safe = Double.NEGATIVE_INFINITY;
        double unsafe = Double.POSITIVE_INFINITY;
        double x = logRisk(standIn.evaluate(totals()).risk());
        double excess = excess(best);
        double slope = 1;
        for (int solves = 0; solves < MOST_SOLVES && unsafe - safe > CLOSE / 4; solves++) {
            double next = Math.clamp(x - Math.clamp((excess + CLOSE / 2) / slope, -8, 8), LOWEST, HIGHEST);
            if (next <= safe || next >= unsafe) {
                next = (Math.max(safe, LOWEST) + Math.min(unsafe, HIGHEST)) / 2;
            }
            Goal goal = new Goal(
                    problem.goal().objective(),
                    Math.exp(-Math.exp(next)),
                    problem.goal().costCap());
            Optional<Candidate> tried = attempt(standIn.withGoal(goal));
            if (tried.isEmpty() || isLast(tried.get(), next)) {
                return;
            }
            if (tried.get().reachesTarget()) {
                safe = next;
            } else {
                unsafe = next;
            }
            slope = solves == 0 ? 1 : Math.clamp((excess(tried.get()) - excess) / (next - x), 0.05, 5);
            excess = excess(tried.get());
            x = next;
        }
    }

    private boolean isLast(Candidate tried, double x) {
        return tried.reachesTarget()
                ? excess(tried) > -CLOSE || tried.outcome().hours() == 0 || x == HIGHEST
                : tried.solution().shortfall().isPresent() || x == LOWEST;
    }

    /** By how much the assured risk is over what the target allows, as a logarithm. */
    private double excess(Candidate candidate) {
        return Math.log(Math.max(Double.MIN_NORMAL, candidate.assuredRisk())
                / -Math.log(problem.goal().target()));
    }

    private static double logRisk(double risk) {
        return Math.clamp(Math.log(risk), LOWEST, HIGHEST);
    }

    /** A stand-in's lower reliabilities cost less, so its cap is cut until the plan keeps to the real one. */
    private Optional<Candidate> attempt(Problem standIn) {
        Problem capped = standIn;
        try {
            for (int cuts = 0; cuts <= MOST_CAP_CUTS; cuts++) {
                Solution solution = solver.solve(capped, settings, forecaster.progress()::isCancelled);
                double over = problem.evaluate(solution.plan()).cost()
                        - problem.goal().costCap();
                if (over <= 0) {
                    Candidate tried = judge(solution);
                    best = isBetter(tried) ? tried : best;
                    return Optional.of(tried);
                }
                double cap = solution.outcome().cost() - (1 + cuts / 2.0) * over;
                capped = capped.withGoal(capped.goal().withCostCap(Math.max(0, cap)));
            }
            return Optional.empty();
        } catch (NoPlanException unaffordable) {
            return Optional.empty();
        }
    }

    private Candidate judge(Solution solution) {
        double risk = forecaster.assuredRisk(confidence, solution.plan().totals());
        boolean reaches =
                problem.goal().seeksTarget() && risk <= -Math.log(problem.goal().target());
        return new Candidate(solution, problem.evaluate(solution.plan()), risk, reaches);
    }

    private boolean isBetter(Candidate tried) {
        if (tried.reachesTarget() != best.reachesTarget()) {
            return tried.reachesTarget();
        }
        return tried.reachesTarget()
                ? problem.goal().valueOf(tried.outcome()) < problem.goal().valueOf(best.outcome())
                : tried.assuredRisk() < best.assuredRisk();
    }
}
