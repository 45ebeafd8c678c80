/** The commands on blocks that the diagram, the Outline and the module table share. */
@NonNullByDefault
package org.trda.ui.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
