/** A general global solver, set beside the optimal solver. */
@NonNullByDefault
package org.trda.bench.scip;

import org.eclipse.jdt.annotation.NonNullByDefault;
