/** Planning on uncertain estimates: with a confidence, and with hours to learn from. */
@NonNullByDefault
package org.trda.core.estimation.planning;

import org.eclipse.jdt.annotation.NonNullByDefault;
