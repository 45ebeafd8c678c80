/** Ties modules to their folders in the Project Explorer. */
@NonNullByDefault
package org.trda.ui.explorer;

import org.eclipse.jdt.annotation.NonNullByDefault;
