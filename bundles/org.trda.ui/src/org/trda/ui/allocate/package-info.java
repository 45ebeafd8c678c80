/** The command that allocates test resources, and the jobs behind it. */
@NonNullByDefault
package org.trda.ui.allocate;

import org.eclipse.jdt.annotation.NonNullByDefault;
