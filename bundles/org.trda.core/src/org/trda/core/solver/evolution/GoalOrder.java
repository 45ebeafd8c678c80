package org.trda.core.solver.evolution;

import java.util.List;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;

/** Ranks individuals where Pareto dominance leaves the choice open. */
record GoalOrder(Goal goal) {
    /** Keeping the cap comes first, then reaching the target, then the objective. */
    boolean prefers(Outcome first, Outcome second) {
        if (first.cost() != second.cost() && Math.max(first.cost(), second.cost()) > goal.costCap()) {
            return first.cost() < second.cost();
        }
        if (goal.seeksTarget() && goal.isMetBy(first) && goal.isMetBy(second)) {
            boolean byCost = goal.objective() == Goal.Objective.COST && first.cost() != second.cost();
            if (byCost || first.hours() != second.hours()) {
                return byCost ? first.cost() < second.cost() : first.hours() < second.hours();
            }
        }
        if (first.risk() != second.risk()) {
            return first.risk() < second.risk();
        }
        return first.cost() == second.cost() ? first.hours() < second.hours() : first.cost() < second.cost();
    }

    Individual better(Individual holder, Individual challenger) {
        return prefers(challenger.outcome(), holder.outcome()) ? challenger : holder;
    }

    /** The paper's selection: of those that no other dominates, the one that the goal prefers. */
    Individual select(List<Individual> rivals) {
        return rivals.stream()
                .filter(one ->
                        rivals.stream().noneMatch(other -> other.outcome().dominates(one.outcome())))
                .reduce(this::better)
                .orElseThrow();
    }
}
