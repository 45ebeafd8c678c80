/** Module tables: from a table to a model, and back. */
@NonNullByDefault
package org.trda.exchange.modules;

import org.eclipse.jdt.annotation.NonNullByDefault;
