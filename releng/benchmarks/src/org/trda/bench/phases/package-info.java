/** The optimal solver under windows and pins. */
@NonNullByDefault
package org.trda.bench.phases;

import org.eclipse.jdt.annotation.NonNullByDefault;
