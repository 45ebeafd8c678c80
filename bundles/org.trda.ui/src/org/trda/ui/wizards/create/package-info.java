/** The wizards that create a model or the example project. */
@NonNullByDefault
package org.trda.ui.wizards.create;

import org.eclipse.jdt.annotation.NonNullByDefault;
