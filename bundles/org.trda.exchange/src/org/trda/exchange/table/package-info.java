/** The one reader of CSV, text and xlsx tables, however they were saved. */
@NonNullByDefault
package org.trda.exchange.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
