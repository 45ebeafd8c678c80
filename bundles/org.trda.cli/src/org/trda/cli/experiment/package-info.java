/** The command that repeats the experiment of the paper. */
@NonNullByDefault
package org.trda.cli.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
