/** Forecasts on real failure logs, which are not part of the project. */
@NonNullByDefault
package org.trda.bench.forecast;

import org.eclipse.jdt.annotation.NonNullByDefault;
