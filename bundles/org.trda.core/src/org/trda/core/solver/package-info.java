/** What every solver takes and returns. */
@NonNullByDefault
package org.trda.core.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
