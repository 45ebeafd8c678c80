/** The solvers that a user can choose from. */
@NonNullByDefault
package org.trda.core.solver.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
