/** What follows from a plan's totals: its phases, its sensitivities, and the even split that it is compared with. */
@NonNullByDefault
package org.trda.core.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
