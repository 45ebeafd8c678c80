package org.trda.core.solver.optimal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trda.core.analysis.PhaseCutter;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Shortfall;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.SolverEffort;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.TradeOff;
import org.trda.core.solver.optimal.front.Front;
import org.trda.core.solver.optimal.master.GoalSearch;
import org.trda.core.solver.optimal.master.Trimmer;
import org.trda.core.solver.optimal.phases.Budgets;
import org.trda.core.solver.optimal.phases.PhasedSolver;

/**
 * The deterministic solver. It finds the best totals by branch and price, proves a bound that no plan can beat, and
 * cuts the totals into phases. docs/optimal-solver.md gives the argument.
 */
public final class OptimalSolver implements Solver {
    @Override
    public String id() {
        return "optimal";
    }

    @Override
    public String label() {
        return "Optimal";
    }

    @Override
    public Solution solve(Problem problem, SolverSettings settings, Progress progress) throws NoPlanException {
        if (problem.hasPhaseLimits()) {
            return new PhasedSolver(this).solve(problem, settings, progress);
        }
        GoalSearch search = new GoalSearch(problem, settings.effort(), progress);
        double share = settings.frontSize() > 0 ? 0.5 : 0.9;
        GoalSearch.Answer answer = search.answer(progress.part(0, share));
        Plan plan = PhaseCutter.cut(problem, answer.totals());
        Outcome outcome = problem.evaluate(plan);
        List<TradeOff> front = front(search, settings.frontSize(), settings.effort(), progress.part(share, 0.9));
        Optional<Shortfall> shortfall = problem.goal().isMetBy(outcome)
                ? Optional.empty()
                : Optional.of(search.shortfall(progress.part(0.9, 1)));
        progress.reached(1);
        return new Solution(plan, outcome, answer.proof(), shortfall, front, List.of());
    }

    /** What no plan can beat, for judging another solver's plan. */
    public static Proof prove(Problem problem, Progress progress) throws NoPlanException {
        if (problem.hasPhaseLimits()) {
            return new PhasedSolver(new OptimalSolver())
                    .plan(problem, SolverSettings.DEFAULT, progress)
                    .proof();
        }
        return new GoalSearch(problem, SolverEffort.NORMAL, progress)
                .answer(progress)
                .proof();
    }

    /** How many more hours the goal's target takes. */
    public static Shortfall shortfall(Problem problem, Progress progress) throws NoPlanException {
        if (problem.hasPhaseLimits()) {
            return Budgets.shortfall(problem, problem.leastHours(), progress);
        }
        return new GoalSearch(problem, SolverEffort.NORMAL, progress).shortfall(progress);
    }

    /** Up to {@code size} plans within the budget and the cost cap, cheapest first, none dominating another. */
    public static List<TradeOff> front(Problem problem, int size, Progress progress) throws NoPlanException {
        if (problem.hasPhaseLimits()) {
            return new PhasedSolver(new OptimalSolver())
                    .plan(problem, SolverSettings.DEFAULT.withFrontSize(size), progress)
                    .front();
        }
        return front(new GoalSearch(problem, SolverEffort.NORMAL, progress), size, SolverEffort.NORMAL, progress);
    }

    private static List<TradeOff> front(GoalSearch search, int size, SolverEffort effort, Progress progress) {
        return size <= 0
                ? List.of()
                : new Front(search.mostReliable(), search.provenRisk(), progress).plans(size, effort);
    }

    /**
     * The most reliable outcome within the cost cap for each budget, in the same order. A budget too small for the
     * modules' lower limits gets the outcome of the smallest plan, whose hours then exceed it.
     */
    public static List<Outcome> budgetCurve(Problem problem, long[] budgets, Progress progress) throws NoPlanException {
        if (problem.hasPhaseLimits()) {
            return Budgets.curve(problem, budgets, progress);
        }
        GoalSearch search = new GoalSearch(problem, SolverEffort.NORMAL, progress);
        long[] rising = Arrays.stream(budgets).sorted().distinct().toArray();
        Map<Long, Outcome> outcomes = new HashMap<>();
        long[] totals = problem.leastHours();
        for (long budget : rising) {
            if (budget >= search.decomposition.smallest.hours()) {
                totals = search.mostReliableIn(budget, totals).totals;
            }
            outcomes.put(budget, problem.evaluate(Trimmer.trim(search.decomposition, totals)));
            progress.reached((double) outcomes.size() / rising.length);
        }
        return Arrays.stream(budgets).mapToObj(outcomes::get).toList();
    }
}
