/** Failure logs, read as people keep them. */
@NonNullByDefault
package org.trda.exchange.log;

import org.eclipse.jdt.annotation.NonNullByDefault;
