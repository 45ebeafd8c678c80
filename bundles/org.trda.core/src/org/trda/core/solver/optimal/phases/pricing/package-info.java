/** A part's least priced value, and the proposals that reach it. */
@NonNullByDefault
package org.trda.core.solver.optimal.phases.pricing;

import org.eclipse.jdt.annotation.NonNullByDefault;
