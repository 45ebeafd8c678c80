package org.trda.bench.replanning;

import java.util.List;
import org.trda.model.TimeRuleKind;

/**
 * A kind of project to simulate.
 *
 * @param subsystems how many modules each subsystem has in parallel
 * @param spread the standard deviation of the logarithm of the factor by which each guess is off
 * @param limit the share of the loss that replanning must recover even where it is short of the target
 */
record Scenario(
        String name,
        List<Integer> subsystems,
        TimeRuleKind timeRule,
        long budget,
        double spread,
        int runs,
        double limit) {}
