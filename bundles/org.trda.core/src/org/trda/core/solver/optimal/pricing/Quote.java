package org.trda.core.solver.optimal.pricing;

import org.trda.core.solver.optimal.subsystem.Column;

/**
 * A subsystem's best plan found at some prices.
 *
 * @param bound no plan in the region has a lower priced value
 */
public record Quote(Column column, double value, double bound) {}
