/** What the estimator expects of a plan, and of a log's next stretch. */
@NonNullByDefault
package org.trda.core.estimation.forecast;

import org.eclipse.jdt.annotation.NonNullByDefault;
