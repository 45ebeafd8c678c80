/** Changes to a model, free of any widget. */
@NonNullByDefault
package org.trda.model.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
