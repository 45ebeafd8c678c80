/** Local search, which polishes a plan and rounds it to whole hours. No bound rests on it. */
@NonNullByDefault
package org.trda.core.solver.optimal.local;

import org.eclipse.jdt.annotation.NonNullByDefault;
