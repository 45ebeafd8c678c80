/** Discovery on real repositories: how well its plans do, and how long it takes. */
@NonNullByDefault
package org.trda.bench.discovery;

import org.eclipse.jdt.annotation.NonNullByDefault;
