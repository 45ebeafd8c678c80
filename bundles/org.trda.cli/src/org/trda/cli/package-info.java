/** The commands of the command line. */
@NonNullByDefault
package org.trda.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
