package org.trda.core.solver.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.trda.core.analysis.EvenSplit;
import org.trda.core.analysis.PhaseCutter;
import org.trda.core.problem.Limits;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.solver.Feasibility;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Proof;
import org.trda.core.solver.Shortfall;
import org.trda.core.solver.Solution;
import org.trda.core.solver.Solver;
import org.trda.core.solver.SolverSettings;
import org.trda.core.solver.TradeOff;

/** Searches the even splits, and bounds every plan by the corner at which each module has the whole budget. */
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
        Feasibility.smallestPlan(problem);
        long hours = affordable(problem, problem.budget());
        if (problem.goal().seeksTarget()) {
            hours = Math.min(
                    hours, 1 + last(problem, hours, outcome -> !problem.goal().isMetBy(outcome)));
        }
        Plan plan = PhaseCutter.cut(problem, EvenSplit.totals(problem, hours));
        Outcome outcome = problem.evaluate(plan);
        return new Solution(
                plan,
                outcome,
                prove(problem, progress),
                problem.goal().isMetBy(outcome) ? Optional.empty() : Optional.of(shortfall(problem, progress)),
                front(problem, settings.frontSize(), progress),
                List.of());
    }

    /** What no plan can beat, for judging another solver's plan. */
    public static Proof prove(Problem problem, Progress progress) throws NoPlanException {
        long[] corner = Feasibility.smallestPlan(problem);
        Arrays.setAll(
                corner, i -> Math.min(problem.budget(), problem.modules().get(i).maxHours()));
        return new Proof(problem.evaluate(corner).logReliability(), OptionalDouble.empty());
    }

    /** How many more hours the goal's target takes. */
    public static Shortfall shortfall(Problem problem, Progress progress) throws NoPlanException {
        Feasibility.smallestPlan(problem);
        double wanted = Math.log(problem.goal().target());
        long hours = 1 + last(problem, Limits.HOURS, outcome -> outcome.logReliability() < wanted);
        return new Shortfall(
                problem.goal().isMetBy(problem.evaluate(EvenSplit.totals(problem, hours)))
                        ? OptionalLong.of(Math.max(0, hours - problem.budget()))
                        : OptionalLong.empty());
    }

    /** Up to {@code size} plans within the budget and the cost cap, cheapest first, none dominating another. */
    public static List<TradeOff> front(Problem problem, int size, Progress progress) throws NoPlanException {
        Feasibility.smallestPlan(problem);
        long most = affordable(problem, problem.budget());
        List<TradeOff> front = new ArrayList<>();
        for (int i = 1; i <= size; i++) {
            long[] totals = EvenSplit.totals(problem, most * i / size);
            Outcome outcome = problem.evaluate(totals);
            front.removeIf(earlier -> earlier.outcome().cost() >= outcome.cost());
            front.add(new TradeOff(totals, outcome));
        }
        return front;
    }

    /**
     * The most reliable outcome within the cost cap for each budget, in the same order. A budget too small for the
     * modules' lower limits gets the outcome of the smallest plan, whose hours then exceed it.
     */
    public static List<Outcome> budgetCurve(Problem problem, long[] budgets, Progress progress) throws NoPlanException {
        Feasibility.smallestPlan(problem);
        return Arrays.stream(budgets)
                .mapToObj(budget -> problem.evaluate(EvenSplit.totals(problem, affordable(problem, budget))))
                .toList();
    }

    private static long affordable(Problem problem, long budget) {
        return Math.max(
                0,
                last(
                        problem,
                        budget,
                        outcome -> outcome.cost() <= problem.goal().costCap()));
    }

    private static long last(Problem problem, long most, Predicate<Outcome> holds) {
        long yes = -1;
        long no = most + 1;
        while (no - yes > 1) {
            long middle = (yes + no) / 2;
            if (holds.test(problem.evaluate(EvenSplit.totals(problem, middle)))) {
                yes = middle;
            } else {
                no = middle;
            }
        }
        return yes;
    }
}
