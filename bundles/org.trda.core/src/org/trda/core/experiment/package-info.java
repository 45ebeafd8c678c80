/** The experiment of the paper that DE-TRDAA comes from. */
@NonNullByDefault
package org.trda.core.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
