/** What testing has found so far, and the estimates that follow from it. */
@NonNullByDefault
package org.trda.model.progress;

import org.eclipse.jdt.annotation.NonNullByDefault;
