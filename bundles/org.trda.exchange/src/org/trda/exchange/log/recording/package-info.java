/** Puts failure logs into a model, as histories or as the results of a phase. */
@NonNullByDefault
package org.trda.exchange.log.recording;

import org.eclipse.jdt.annotation.NonNullByDefault;
