package org.trda.bench.replanning;

import java.util.Collections;
import java.util.List;
import org.trda.model.TimeRuleKind;

/**
 * A kind of project to simulate.
 *
 * @param subsystems how many modules each subsystem has in parallel
 * @param uncertainty what the user enters for each module
 */
record Scenario(
        String name, World world, List<Integer> subsystems, TimeRuleKind timeRule, long budget, double uncertainty) {
    /** Ten modules in series, at the default uncertainty. */
    static Scenario series(String name, World world) {
        return new Scenario(name, world, Collections.nCopies(10, 1), TimeRuleKind.MAX, 14_000, 0.7);
    }

    static Scenario groups(String name, TimeRuleKind timeRule, long budget) {
        return new Scenario(name, World.AS_ASSUMED, List.of(1, 4, 2, 1, 2), timeRule, budget, 0.7);
    }

    Scenario withUncertainty(double other) {
        return new Scenario(name, world, subsystems, timeRule, budget, other);
    }

    Scenario resized(int modules, long hours) {
        return new Scenario(name, world, Collections.nCopies(modules, 1), timeRule, hours, uncertainty);
    }
}
