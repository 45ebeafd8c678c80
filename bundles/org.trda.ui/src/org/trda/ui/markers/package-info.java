/** Keeps the Problems view in step with validation, for open and closed model files. */
@NonNullByDefault
package org.trda.ui.markers;

import org.eclipse.jdt.annotation.NonNullByDefault;
