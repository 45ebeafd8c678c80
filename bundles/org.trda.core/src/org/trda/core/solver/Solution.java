package org.trda.core.solver;

import java.util.List;
import java.util.Optional;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;

/**
 * A solver's answer.
 *
 * @param shortfall present where the plan misses the goal's target
 * @param front the trade-off plans asked for, cheapest first
 * @param notes sentences for the user, such as why the search stopped early
 */
public record Solution(
        Plan plan,
        Outcome outcome,
        Proof proof,
        Optional<Shortfall> shortfall,
        List<TradeOff> front,
        List<String> notes) {
    public Solution {
        front = List.copyOf(front);
        notes = List.copyOf(notes);
    }
}
