/** Relaxations, which bound the priced value of a set of a subsystem's plans from below. */
@NonNullByDefault
package org.trda.core.solver.optimal.bound;

import org.eclipse.jdt.annotation.NonNullByDefault;
