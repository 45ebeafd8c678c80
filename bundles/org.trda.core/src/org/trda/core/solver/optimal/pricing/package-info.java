/** The pricing problem: a subsystem's best plan at given prices, by spatial branch and bound. */
@NonNullByDefault
package org.trda.core.solver.optimal.pricing;

import org.eclipse.jdt.annotation.NonNullByDefault;
