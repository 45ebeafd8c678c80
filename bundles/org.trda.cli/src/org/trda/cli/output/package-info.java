/** How results are written: as text tables, JSON or CSV. */
@NonNullByDefault
package org.trda.cli.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
