/** The command that fits growth models to a failure log. */
@NonNullByDefault
package org.trda.cli.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
