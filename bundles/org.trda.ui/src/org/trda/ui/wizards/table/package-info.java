/** The wizard that imports a module table. */
@NonNullByDefault
package org.trda.ui.wizards.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
