/** The reliability-cost front, by the ε-constraint method. */
@NonNullByDefault
package org.trda.core.solver.optimal.front;

import org.eclipse.jdt.annotation.NonNullByDefault;
