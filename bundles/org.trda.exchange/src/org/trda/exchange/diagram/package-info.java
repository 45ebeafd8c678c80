/** The layout of a reliability block diagram, for the editor and for reports. */
@NonNullByDefault
package org.trda.exchange.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
