/** The Dantzig-Wolfe master problem, and the branch-and-price search around it. */
@NonNullByDefault
package org.trda.core.solver.optimal.master;

import org.eclipse.jdt.annotation.NonNullByDefault;
