package org.trda.exchange.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.trda.core.problem.Outcome;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.TradeOff;
import org.trda.core.solver.optimal.OptimalSolver;
import org.trda.model.planning.PlanView;

/** The alternatives to a plan. Finding them takes many solves, so keep it off the UI thread. */
public final class Outlook {
    private static final int MOST_PLANS = 30;
    private static final int FEWEST_PLANS = 10;

    /** Large systems get fewer plans on their front, so that the wait stays bearable. */
    private static final int MODULES_TIMES_PLANS = 20_000;

    private static final int STEPS_EACH_WAY = 5;

    private Outlook() {}

    /** The most reliable outcome of a whole budget, closed phases included. */
    public record Budget(long hours, Outcome best) {}

    /**
     * The reliability-cost front within the plan's budget, cheapest first. It ignores the cost cap, so that it shows what
     * a higher one would buy. Empty where nothing has a cost, or no plan keeps to the limits.
     */
    public static List<TradeOff> front(PlanView plan, Progress progress) {
        int size = Math.clamp(MODULES_TIMES_PLANS / plan.modules().size(), FEWEST_PLANS, MOST_PLANS);
        try {
            return plan.hasCosts()
                    ? OptimalSolver.front(
                            plan.problem()
                                    .withGoal(plan.problem()
                                            .goal()
                                            .withoutTarget()
                                            .withCostCap(Double.POSITIVE_INFINITY)),
                            size,
                            progress)
                    : List.of();
        } catch (NoPlanException contradictory) {
            return List.of();
        }
    }

    /** Budgets from half to one and a half times the plan's, in tenths, leaving out those that no plan keeps to. */
    public static List<Budget> budgets(PlanView plan, Progress progress) {
        long spent = (long) Math.ceil(plan.phases().stream()
                        .filter(PlanView.PhaseRow::closed)
                        .mapToDouble(PlanView.PhaseRow::hours)
                        .sum()
                - 1e-6);
        double tenth = Math.max(1, plan.budget() / 10.0);
        long[] open = LongStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY)
                .map(step -> plan.budget() + Math.round(step * tenth) - spent)
                .filter(hours -> hours >= 0)
                .toArray();
        List<Budget> budgets = new ArrayList<>();
        try {
            List<Outcome> best =
                    open.length == 0 ? List.of() : OptimalSolver.budgetCurve(plan.problem(), open, progress);
            for (int i = 0; i < open.length; i++) {
                if (best.get(i).hours() <= open[i]) {
                    budgets.add(new Budget(open[i] + spent, best.get(i)));
                }
            }
            return budgets;
        } catch (NoPlanException contradictory) {
            return List.of();
        }
    }
}
