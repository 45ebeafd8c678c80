/** Starts the workbench for the launcher scripts. It runs on a plain class path, before there is any OSGi. */
@NonNullByDefault
package org.trda.product.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
