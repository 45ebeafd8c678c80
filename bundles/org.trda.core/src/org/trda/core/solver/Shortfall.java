package org.trda.core.solver;

import java.util.OptionalLong;

/**
 * A target that was not reached.
 *
 * @param extraHours about how many hours beyond the budget would reach it; 0 where a better plan reaches it within the
 *     budget; empty where no number of hours would, because of the cost cap or the modules' limits
 */
public record Shortfall(OptionalLong extraHours) {}
