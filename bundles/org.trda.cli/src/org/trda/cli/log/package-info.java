/** The options that say how to read a failure log. */
@NonNullByDefault
package org.trda.cli.log;

import org.eclipse.jdt.annotation.NonNullByDefault;
