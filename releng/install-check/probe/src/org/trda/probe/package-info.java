/** Drives an installed workbench for the installation check. Never shipped. */
@NonNullByDefault
package org.trda.probe;

import org.eclipse.jdt.annotation.NonNullByDefault;
