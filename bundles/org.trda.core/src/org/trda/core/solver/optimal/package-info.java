/** The deterministic solver that proves how far from the best its plan is. */
@NonNullByDefault
package org.trda.core.solver.optimal;

import org.eclipse.jdt.annotation.NonNullByDefault;
