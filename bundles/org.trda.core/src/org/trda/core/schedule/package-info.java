/** Lays modules' totals out in phases, within the phases' hours and the modules' windows and pins. */
@NonNullByDefault
package org.trda.core.schedule;

import org.eclipse.jdt.annotation.NonNullByDefault;
