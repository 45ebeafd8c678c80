/** What a benchmark is, and where it reports. */
@NonNullByDefault
package org.trda.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
