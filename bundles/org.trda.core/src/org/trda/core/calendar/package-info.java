/** Working days, which turn dates into hours and back. */
@NonNullByDefault
package org.trda.core.calendar;

import org.eclipse.jdt.annotation.NonNullByDefault;
