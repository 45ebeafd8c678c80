/** A virtual table of figures that sorts, copies and edits in place. */
@NonNullByDefault
package org.trda.ui.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
