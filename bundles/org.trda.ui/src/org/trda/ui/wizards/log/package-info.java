/** The wizard that imports failure logs and phase results. */
@NonNullByDefault
package org.trda.ui.wizards.log;

import org.eclipse.jdt.annotation.NonNullByDefault;
