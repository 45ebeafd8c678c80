package org.trda.core.solver;

import java.util.OptionalDouble;

/**
 * What no plan can beat.
 *
 * @param logReliabilityBound no plan within the budget, the cost cap and the modules' limits has a higher ln R
 * @param objectiveBound for a target that can be met: no plan reaches it for less cost, or in fewer hours, whichever the
 *     goal minimises
 */
public record Proof(double logReliabilityBound, OptionalDouble objectiveBound) {}
