package org.trda.core.solver.optimal.phases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Plan;
import org.trda.core.problem.Problem;
import org.trda.core.schedule.Scheduler;
import org.trda.core.solver.NoPlanException;
import org.trda.core.solver.Progress;
import org.trda.core.solver.Solution;
import org.trda.core.solver.TradeOff;

/** The front of risk against cost under windows and pins. The front without them tells where to put the cost caps. */
final class PhasedFront {
    private PhasedFront() {}

    /**
     * @param loose the front without windows and pins, cheapest first
     * @param solution for the problem's own goal
     */
    static List<TradeOff> of(Problem problem, List<TradeOff> loose, Solution solution, Progress progress)
            throws NoPlanException {
        if (loose.isEmpty()) {
            return List.of();
        }
        Goal goal = problem.goal().withoutTarget();
        Planner planner = new Planner(problem, loose.getLast().totals());
        TradeOff top = problem.goal().seeksTarget()
                ? tradeOff(planner.briefly(goal, solution.plan(), Double.NaN, progress))
                : new TradeOff(
                        solution.plan(),
                        solution.outcome(),
                        OptionalDouble.of(solution.proof().riskBound(goal)));
        double least = problem.evaluate(planner.smallest()).cost();
        double stretch =
                (top.outcome().cost() - least) / (loose.getLast().outcome().cost() - least);
        List<TradeOff> plans = new ArrayList<>();
        Plan below = planner.smallest();
        for (TradeOff wanted : loose.subList(0, loose.size() - 1)) {
            Optional<Plan> fitted = stretch == 1 ? Scheduler.fit(problem, wanted.totals()) : Optional.empty();
            double cap = Math.max(
                    problem.evaluate(below).cost(),
                    least + stretch * (wanted.outcome().cost() - least));
            plans.add(
                    fitted.isPresent()
                            ? new TradeOff(fitted.get(), problem.evaluate(fitted.get()), wanted.riskBound())
                            : tradeOff(planner.briefly(goal.withCostCap(cap), below, Double.NaN, progress)));
            below = plans.getLast().plan(problem);
            progress.reached((double) plans.size() / loose.size());
        }
        plans.add(top);
        return TradeOff.undominated(plans);
    }

    private static TradeOff tradeOff(Planner.Answer answer) {
        return new TradeOff(answer.plan(), answer.outcome(), OptionalDouble.of(answer.bound()));
    }
}
