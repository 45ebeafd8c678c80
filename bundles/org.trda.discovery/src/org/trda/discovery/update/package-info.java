/** Makes a model of discovered modules, and keeps it up to date with the code. */
@NonNullByDefault
package org.trda.discovery.update;

import org.eclipse.jdt.annotation.NonNullByDefault;
