/** The wizard that exports a report or a module table. */
@NonNullByDefault
package org.trda.ui.wizards.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
