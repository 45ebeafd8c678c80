/** Learning from failures: fits, updated estimates, and how sure they are. */
@NonNullByDefault
package org.trda.core.estimation;

import org.eclipse.jdt.annotation.NonNullByDefault;
