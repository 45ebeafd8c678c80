/** The benchmarks that {@code ./trda bench} runs. */
@NonNullByDefault
package org.trda.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
