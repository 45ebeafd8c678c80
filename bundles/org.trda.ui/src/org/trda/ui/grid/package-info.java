/** The one table engine: virtual rows that sort and filter, a cell cursor, editing in place, and copy and paste. */
@NonNullByDefault
package org.trda.ui.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
