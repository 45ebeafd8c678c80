/** How reading, saving and reporting grow with the size of a model. */
@NonNullByDefault
package org.trda.bench.size;

import org.eclipse.jdt.annotation.NonNullByDefault;
