/** The commands that put what testing found into a model. */
@NonNullByDefault
package org.trda.cli.progress;

import org.eclipse.jdt.annotation.NonNullByDefault;
