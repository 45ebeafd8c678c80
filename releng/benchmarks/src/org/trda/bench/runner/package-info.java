/** The list of benchmarks that {@code ./trda bench} runs. */
@NonNullByDefault
package org.trda.bench.runner;

import org.eclipse.jdt.annotation.NonNullByDefault;
