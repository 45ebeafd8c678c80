/** Divides source files into modules, by the units of the build or by folders. */
@NonNullByDefault
package org.trda.discovery.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
