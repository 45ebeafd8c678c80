/** Which rows of a log count, and for which modules. */
@NonNullByDefault
package org.trda.exchange.log.rows;

import org.eclipse.jdt.annotation.NonNullByDefault;
