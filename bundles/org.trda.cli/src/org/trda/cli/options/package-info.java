/** The options and inputs that several commands share. */
@NonNullByDefault
package org.trda.cli.options;

import org.eclipse.jdt.annotation.NonNullByDefault;
