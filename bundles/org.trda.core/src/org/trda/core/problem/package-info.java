/** An allocation problem, a plan for it, and what the plan achieves. All immutable. */
@NonNullByDefault
package org.trda.core.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;
