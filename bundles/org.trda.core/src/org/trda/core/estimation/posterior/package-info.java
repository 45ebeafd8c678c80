/** The estimator: a hierarchical Bayesian model of all modules' growth curves. */
@NonNullByDefault
package org.trda.core.estimation.posterior;

import org.eclipse.jdt.annotation.NonNullByDefault;
