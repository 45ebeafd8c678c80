/** The Plan page: the answer, why it is as it is, and its alternatives. */
@NonNullByDefault
package org.trda.ui.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
