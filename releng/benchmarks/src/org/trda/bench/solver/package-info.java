/** Benchmarks of the optimal solver, on synthetic systems. */
@NonNullByDefault
package org.trda.bench.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
