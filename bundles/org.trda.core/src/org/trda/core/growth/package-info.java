/** Reliability growth: how a module's failures thin out as it is tested. */
@NonNullByDefault
package org.trda.core.growth;

import org.eclipse.jdt.annotation.NonNullByDefault;
