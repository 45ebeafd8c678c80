/** Branch-and-price with a price for each phase, for windows and pins that bind. docs/phases.md has the proof. */
@NonNullByDefault
package org.trda.core.solver.optimal.phases;

import org.eclipse.jdt.annotation.NonNullByDefault;
