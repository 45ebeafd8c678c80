/** What follows from a plan's totals: its phases, its faults, its sensitivities, and the splits that it is compared with. */
@NonNullByDefault
package org.trda.core.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
