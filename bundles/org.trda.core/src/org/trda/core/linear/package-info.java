/** Linear programmes whose columns are generated on demand. */
@NonNullByDefault
package org.trda.core.linear;

import org.eclipse.jdt.annotation.NonNullByDefault;
