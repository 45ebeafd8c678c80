/** The System page: the reliability block diagram and the ways to edit it. */
@NonNullByDefault
package org.trda.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
