/** Each module's share of the faults, and how such shares would have done in the past. */
@NonNullByDefault
package org.trda.discovery.faults;

import org.eclipse.jdt.annotation.NonNullByDefault;
