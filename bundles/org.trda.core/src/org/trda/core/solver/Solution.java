package org.trda.core.solver;

import java.util.List;
import java.util.Optional;
import org.trda.core.problem.Goal;
import org.trda.core.problem.Outcome;
import org.trda.core.problem.Plan;

/**
 * A solver's answer.
 *
 * @param shortfall present where the plan misses the goal's target
 * @param front the trade-off plans asked for, cheapest first
 * @param notes sentences for the user, such as why the search stopped early
 * @param unpinned where cells are pinned, what the best plan found without the pins achieves, which is never worse
 */
public record Solution(
        Plan plan,
        Outcome outcome,
        Proof proof,
        Optional<Shortfall> shortfall,
        List<TradeOff> front,
        List<String> notes,
        Optional<Outcome> unpinned) {
    public Solution {
        front = List.copyOf(front);
        notes = List.copyOf(notes);
    }

    /** For a problem without pins. */
    public Solution(
            Plan plan,
            Outcome outcome,
            Proof proof,
            Optional<Shortfall> shortfall,
            List<TradeOff> front,
            List<String> notes) {
        this(plan, outcome, proof, shortfall, front, notes, Optional.empty());
    }

    /** The same hours in other phases. */
    public Solution withPlan(Plan other) {
        return new Solution(other, outcome, proof, shortfall, front, notes, unpinned);
    }

    /** Takes what a plan without the pins achieves. This plan is one too, and stands in where it is better. */
    public Solution withUnpinned(Goal goal, Outcome other) {
        Goal judge = goal.isMetBy(outcome) ? goal : goal.withoutTarget();
        boolean better = judge.isMetBy(other) && judge.valueOf(other) < judge.valueOf(outcome);
        return new Solution(plan, outcome, proof, shortfall, front, notes, Optional.of(better ? other : outcome));
    }

    public Solution withShortfall(Shortfall other) {
        return new Solution(plan, outcome, proof, Optional.of(other), front, notes, unpinned);
    }

    public Solution withFront(List<TradeOff> other) {
        return new Solution(plan, outcome, proof, shortfall, other, notes, unpinned);
    }

    public Solution withNotes(List<String> other) {
        return new Solution(plan, outcome, proof, shortfall, front, other, unpinned);
    }
}
