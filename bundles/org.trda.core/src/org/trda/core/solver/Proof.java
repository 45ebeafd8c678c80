package org.trda.core.solver;

import java.util.OptionalDouble;
import org.trda.core.problem.Goal;

/**
 * What no plan can beat.
 *
 * @param logReliabilityBound no plan within the budget, the cost cap and the modules' limits has a higher ln R
 * @param objectiveBound for a target that can be met: no plan reaches it for less cost, or in fewer hours, whichever the
 *     goal minimises. Under the goal of fewest faults: no plan leaves fewer weighted faults.
 */
public record Proof(double logReliabilityBound, OptionalDouble objectiveBound) {
    /** No plan has a lower {@link org.trda.core.problem.Outcome#risk} under this goal. */
    public double riskBound(Goal goal) {
        return goal.countsFaults() ? objectiveBound.orElse(0) : -logReliabilityBound;
    }
}
