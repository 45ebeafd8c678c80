/** What every step shares: a subsystem, sets of its plans, their measures, and the count of work. */
@NonNullByDefault
package org.trda.core.solver.optimal.subsystem;

import org.eclipse.jdt.annotation.NonNullByDefault;
