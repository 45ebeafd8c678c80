package org.trda.core.estimation.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.trda.core.estimation.forecast.Forecaster;
import org.trda.core.estimation.planning.ConfidenceSearch.Candidate;
import org.trda.core.estimation.posterior.Posterior;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Limits;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Shortfall;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.SolverSettings;

/**
 * Makes another solver plan with a confidence: the shortest or cheapest plan found that reaches the target with that
 * chance, or the best result that is reached with it. The outcome and the proof remain those of the plain problem.
 *
 * @param posteriors one for each of the problem's modules
 */
public record ConfidentSolver(Solver inner, List<Posterior> posteriors, double confidence) implements Solver {
    /** A target that so many times the budget would not reach counts as out of reach. */
    private static final long AMPLE = 100;

    @Override
    public String id() {
        return inner.id();
    }

    @Override
    public String label() {
        return inner.label();
    }

    @Override
    public Solution solve(Problem problem, SolverSettings settings, Progress progress) throws NoPlanException {
        Solution plain = inner.solve(problem, settings, progress.part(0, 0.2));
        if (posteriors.stream().allMatch(posterior -> posterior.evidence().isCertain())) {
            return plain;
        }
        Candidate best = search(problem, plain, settings, progress.part(0.2, 0.9));
        Progress rest = progress.part(0.9, 1);
        Optional<Outcome> unpinned = Optional.empty();
        if (problem.hasPins()) {
            Problem free = problem.withoutPins();
            Outcome without = search(free, plain, settings, rest).outcome();
            boolean gains = problem.goal().valueOf(without) < problem.goal().valueOf(best.outcome());
            unpinned = Optional.of(gains ? without : best.outcome());
        }
        Optional<Shortfall> shortfall = missesTarget(problem.goal(), best)
                ? Optional.of(new Shortfall(extraHours(problem, best, settings, rest)))
                : Optional.empty();
        return new Solution(
                best.solution().plan(),
                best.outcome(),
                plain.proof(),
                shortfall,
                plain.front(),
                best.solution().notes(),
                unpinned);
    }

    /** With a confidence, the most reliable plan is held to its target too. */
    private static boolean missesTarget(Goal goal, Candidate best) {
        return !goal.countsFaults() && best.assuredRisk() > -Math.log(goal.target());
    }

    private Candidate search(Problem problem, Solution start, SolverSettings settings, Progress progress) {
        Forecaster forecaster = new Forecaster(problem, posteriors, progress);
        return new ConfidenceSearch(forecaster, confidence, inner, settings.withFrontSize(0), start).run();
    }

    private OptionalLong extraHours(Problem problem, Candidate best, SolverSettings settings, Progress progress) {
        List<Long> hours = new ArrayList<>(problem.phaseHours());
        long halfway = (long) problem.modules().stream()
                .mapToDouble(module -> module.growth().halfwayHours())
                .sum();
        hours.add(Math.clamp(AMPLE * Math.max(problem.budget(), Math.min(halfway, Limits.HOURS)), 1, Limits.HOURS)
                + hours.removeLast());
        Goal goal = problem.goal();
        Problem ample =
                problem.withPhaseHours(hours).withGoal(new Goal(Goal.Objective.HOURS, goal.target(), goal.costCap()));
        Candidate enough = search(ample, best.solution(), settings, progress);
        return enough.reachesTarget()
                ? OptionalLong.of(Math.max(1, enough.outcome().hours() - problem.budget()))
                : OptionalLong.empty();
    }
}
