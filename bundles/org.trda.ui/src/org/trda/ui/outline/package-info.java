/** What the Outline and Properties views show of a model. */
@NonNullByDefault
package org.trda.ui.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
