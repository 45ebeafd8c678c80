/** From a model to a problem, and from a solver's plan back to the model and to what users read. */
@NonNullByDefault
package org.trda.model.planning;

import org.eclipse.jdt.annotation.NonNullByDefault;
