package org.trda.core.solver.optimal.phases;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.Scheduler;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.SolverSettings;

/**
 * Solves a problem with windows or pins. It first asks for the best totals without them. Where those fit the phases they
 * are the answer, with their proof. Otherwise the phases get prices of their own.
 */
public final class PhasedSolver {
    private final Solver optimal;

    /** @param optimal proves its plans, and hands problems with windows or pins to this class */
    public PhasedSolver(Solver optimal) {
        this.optimal = optimal;
    }

    /** The {@link #plan}, with what a missed target would take, and what the pins cost. */
    public Solution solve(Problem problem, SolverSettings settings, Progress progress) throws NoPlanException {
        double share = problem.hasPins() ? 0.6 : 1;
        Solution solution = plan(problem, settings, progress.part(0, share));
        if (!problem.goal().isMetBy(solution.outcome())) {
            solution = solution.withShortfall(
                    Budgets.shortfall(problem, solution.plan().totals(), progress));
        }
        if (problem.hasPins()) {
            Solution free = optimal.solve(problem.withoutPins(), settings.withFrontSize(0), progress.part(share, 1));
            solution = solution.withUnpinned(problem.goal(), free.outcome());
        }
        progress.reached(1);
        return solution;
    }

    /** The plan, its proof and the front alone. */
    public Solution plan(Problem problem, SolverSettings settings, Progress progress) throws NoPlanException {
        Feasibility.smallestPlan(problem);
        Solution loose = optimal.solve(problem.withoutPhaseLimits(), settings, progress.part(0, 0.3));
        Goal goal = loose.shortfall().isPresent() ? problem.goal().withoutTarget() : problem.goal();
        Optional<Plan> fitted = Scheduler.fit(problem, loose.plan().totals())
                .filter(plan -> goal.valueOf(problem.evaluate(plan)) <= goal.valueOf(loose.outcome()))
                .map(plan -> ScrapRemoval.of(problem.withGoal(goal), plan));
        PhasedEffort effort =
                PhasedEffort.of(settings.effort(), problem.modules().size());
        Solution found = fitted.isPresent()
                ? solution(problem, fitted.get(), loose.proof())
                : search(problem, loose, effort, progress.part(0.3, 0.8));
        return found.withFront(PhasedFront.of(problem, loose.front(), found, progress.part(0.8, 1)));
    }

    /** The least risk first. Where that meets a target, the least cost or hours that do. */
    private static Solution search(Problem problem, Solution loose, PhasedEffort effort, Progress progress)
            throws NoPlanException {
        Goal goal = problem.goal();
        Planner planner = new Planner(problem, loose.plan().totals());
        Planner.Answer safest = planner.answer(
                goal.withoutTarget(),
                planner.smallest(),
                loose.proof().riskBound(goal),
                goal.seeksTarget() ? -Math.log(goal.target()) : Double.NaN,
                goal.seeksTarget() ? effort.lesser() : effort,
                progress.part(0, goal.seeksTarget() ? 0.5 : 1));
        if (goal.countsFaults()) {
            return solution(
                    problem,
                    safest.plan(),
                    new Proof(loose.proof().logReliabilityBound(), OptionalDouble.of(safest.bound())));
        }
        if (!goal.seeksTarget() || !goal.isMetBy(safest.outcome())) {
            return solution(problem, safest.plan(), new Proof(-safest.bound(), OptionalDouble.empty()));
        }
        Planner.Answer best = planner.answer(
                goal,
                safest.plan(),
                loose.proof().objectiveBound().orElse(0),
                Double.NaN,
                effort,
                progress.part(0.5, 1));
        Plan plan = best.plan();
        if (goal.objective() == Goal.Objective.COST) {
            // Of the plans that cost no more, the shortest.
            Goal shortest =
                    new Goal(Goal.Objective.HOURS, goal.target(), best.outcome().cost());
            plan = planner.briefly(shortest, plan, Double.NaN, progress).plan();
        }
        return solution(problem, plan, new Proof(-safest.bound(), OptionalDouble.of(best.bound())));
    }

    private static Solution solution(Problem problem, Plan plan, Proof proof) {
        return new Solution(plan, problem.evaluate(plan), proof, Optional.empty(), List.of(), List.of());
    }
}
