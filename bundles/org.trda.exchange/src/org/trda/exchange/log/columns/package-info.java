/** Finds the columns of a failure log and what they hold, or asks. */
@NonNullByDefault
package org.trda.exchange.log.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
