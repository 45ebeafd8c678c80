/** The arrangement of views around the model editor. */
@NonNullByDefault
package org.trda.ui.perspective;

import org.eclipse.jdt.annotation.NonNullByDefault;
