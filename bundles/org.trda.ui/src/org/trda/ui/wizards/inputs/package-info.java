/** Controls that wizards share, to choose a table or a model. */
@NonNullByDefault
package org.trda.ui.wizards.inputs;

import org.eclipse.jdt.annotation.NonNullByDefault;
