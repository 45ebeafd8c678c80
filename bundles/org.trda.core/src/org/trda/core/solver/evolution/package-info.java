/** DE-TRDAA, the differential evolution of Lu, Yue, Zhang, Su and Wang (Journal of Software 27(8), 2016). */
@NonNullByDefault
package org.trda.core.solver.evolution;

import org.eclipse.jdt.annotation.NonNullByDefault;
